package needle.grader.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import needle.grader.Cli;
import needle.grader.Program;
import needle.grader.Tools;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionCommandTest {
    @ParameterizedTest
    @CsvSource({"needle pack, package", "needle package gradescope --ass, --assignment",
        "needle package gradescope --lang r, ru"})
    void bashCompletes(String typed, String offered, @TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("completion"), Cli.run("completion").out());
        String script = "source ./completion; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                + " _complete_needle; echo \"${COMPREPLY[*]}\"";
        assertEquals(offered, Program.in(folder).run(Tools.require("bash"), "-c", script, "-", typed).out().strip());
    }
}
