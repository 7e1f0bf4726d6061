package needle.grader.pack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import needle.grader.Program;
import needle.grader.Tools;
import needle.grader.course.Kit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The script {@code recipes/collect}. */
class CollectTest {
    @TempDir
    Path folder;

    private Program.Result collect(String roster, Charset charset) throws Exception {
        Files.writeString(folder.resolve("roster.txt"), roster, charset);
        return Program.in(folder).run(Tools.require("sh"), "-c", "\"$0\" class < roster.txt && LC_ALL=C ls class",
                Kit.installed().home().resolve("recipes/collect"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void readsARosterFromWindowsAndDropsNobody(String charset) throws Exception {
        String url = Repositories.of(Kit.installed().templateSources(), folder.resolve("remote"));
        Program.Result result = collect("\ufeff" + url + "\tall stubs \r\n\r\n# comment\r\n" + url + "-gone 没有仓库",
                Charset.forName(charset)).succeeded();
        assertTrue(Files.exists(folder.resolve("class/all stubs/needle/search/Kmp.java")));
        assertTrue(result.out().endsWith("\nall stubs\n没有仓库\n"), result.out());
        assertTrue(result.err().contains("没有仓库 will be listed without a score"), result.err());
    }

    @ParameterizedTest
    @CsvSource({"a.git twin;b.git twin, twice", "a.git, no name", "a.git ../up, folder's name", "' ', empty",
        "a.git Архив, not UTF-8"})
    void refusesABadRosterBeforeCloning(String lines, String cause) throws Exception {
        Program.Result result = collect(lines.replace(';', '\n'), Charset.forName("windows-1251"));
        assertEquals(2, result.exitCode());
        assertTrue(result.err().contains(cause), result.err());
        assertFalse(Files.exists(folder.resolve("class")));
    }

    @Test
    void failsWhenNothingCanBeCloned() throws Exception {
        Tools.require("git");
        assertEquals(2, collect(folder.toUri() + "gone nobody", StandardCharsets.UTF_8).exitCode());
    }
}
