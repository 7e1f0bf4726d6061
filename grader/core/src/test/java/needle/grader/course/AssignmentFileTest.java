package needle.grader.course;

import static needle.grader.Graders.COURSE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import needle.grader.base.InputException;
import needle.judge.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentFileTest {
    private static final String EVERY_KEY = """
            title: Поиск подстроки
            problems:
              kmp: 20
              naive: 7.5
            language: ru
            feedback: hint
            styleCap: 5
            seed: 2026
            """;

    @TempDir
    private Path folder;

    @Test
    void readsEveryKey() throws IOException {
        Assignment assignment = read(EVERY_KEY);
        assertEquals(List.of("kmp", "naive"), assignment.problems().stream().map(Problem::id).toList());
        assertEquals(new BigDecimal("27.5"), assignment.maxScore());
        // The seed is the first eight bytes of SHA-256 of its text. Changing that would change stored scores.
        assertEquals(new Assignment("Поиск подстроки", assignment.tasks(), Language.RU, FeedbackLevel.HINT,
                BigDecimal.valueOf(5), 0x158a323a7ba44870L, Assignment.DEFAULT_RELEASE), assignment);
        assertNotEquals(assignment.seed(), read("seed: any words").seed());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# nothing yet\n", "---\n"})
    void anEmptyFileIsTheWholeCourse(String text) throws IOException {
        assertEquals(Assignment.of(COURSE), read(text));
    }

    @ParameterizedTest
    @ValueSource(strings =
            {"problems: [kmp, naive]", "problems:\n  - kmp\n  - naive: 10", "problems: {kmp: , naive: 10}"})
    void problemsAreWorthTenUnlessToldOtherwise(String text) throws IOException {
        assertEquals(BigDecimal.valueOf(20), read(text).maxScore());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "windows-1251, false"})
    void readsAFileAsWindowsSavesIt(Charset charset, boolean marked) throws IOException {
        assertEquals(read(EVERY_KEY),
                read(((marked ? "\uFEFF" : "") + EVERY_KEY.replace("\n", "\r\n")).getBytes(charset)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        title: x\\nfedback: hint        | line 2: unknown key 'fedback'. Did you mean 'feedback'?
        problems:\\n  - kpm             | line 2: unknown problem 'kpm'. Did you mean 'kmp'?
        problems:\\n  horspol: 5        | line 2: unknown key 'horspol'. Did you mean 'horspool'?
        problems: [kmp, kmp]            | line 1: the problem 'kmp' is given twice
        problems: []                    | line 1: no problem is listed
        problems:\\n  kmp: 7,5          | line 2: '7,5' is not a number such as 10 or 7.25
        problems:\\n  kmp: -1           | line 2: '-1' is not a number
        language: de                    | line 1: unknown value 'de'
        seed: 1\\nseed: 2               | line 2: 'seed' is given twice
        seed:                           | line 1: the value is missing
        styleCap: 101                   | line 1: the style cap is a percentage
        title: Week 3: search           | line 1: not valid YAML
        language:ru                     | line 1: expected 'key: value' lines
        """)
    void aMistakeIsNamedWithItsLine(String text, String said) {
        String message = assertThrows(InputException.class, () -> read(text.replace("\\n", "\n"))).getMessage();
        assertTrue(message.contains("week.yaml, " + said), message);
    }

    private Assignment read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private Assignment read(byte[] bytes) throws IOException {
        return AssignmentFile.read(Files.write(folder.resolve("week.yaml"), bytes), COURSE);
    }
}
