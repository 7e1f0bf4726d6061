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
        problems:\\n  kmp: 1,000        | line 2: '1,000' is not a number such as 10 or 7.25
        problems:\\n\tkmp: 50%         | line 2: '50%' is not a number
        problems:\\n  kmp: -1           | line 2: '-1' is not a number
        language: de                    | line 1: unknown value 'de'
        seed: 1\\nseed: 2               | line 2: 'seed' is given twice
        seed:                           | line 1: the value is missing
        styleCap: 101%                  | line 1: '101%' is not a percentage
        seed: 1\\nSeed: 2               | line 2: 'Seed' is given twice
        problems: {kmp: 1, KMP: 2}      | line 1: 'KMP' is given twice
        language: zh-TW                 | line 1: unknown value 'zh-TW'
        title: a: b\\nproblems: [kmp    | line 2: not valid YAML
        language ru                     | line 1: expected 'key: value' lines
        java: 11                        | line 1: '11' is not a Java release from 17 on
        groups: {kpm: {tables: 10}}     | line 1: unknown key 'kpm'. Did you mean 'kmp'?
        groups: {kmp: {tabels: 10}}     | line 1: unknown key 'tabels'. Did you mean 'tables'?
        groups: {kmp: {tables: 4}}      | line 1: the groups of 'kmp' add up to 4, not to 10. Left out, and so worth 0:
        groups: {kmp: {tables: 0}}      | line 1: the groups of 'kmp' add up to 0
        """)
    void aMistakeIsNamedWithItsLine(String text, String said) {
        String message = assertThrows(InputException.class, () -> read(text.replace("\\n", "\n"))).getMessage();
        assertTrue(message.contains("week.yaml, " + said), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        problems:\\n  KMP: 10                     | problems: [kmp]
        PROBLEMS: [Rabin Karp, boyer_moore]       | problems: [rabin-karp, boyer-moore]
        problems: kmp, naive                      | problems: [kmp, naive]
        problems:\\n\tkmp: 10\\n   naive: 10      | problems: [kmp, naive]
        problems：【kmp，naive】                  | problems: [kmp, naive]
        problems:\\n-kmp\\n– naive                | problems: [kmp, naive]
        problems:\\n\tnaive:\t10\\n\tkmp: 10      | problems: [naive, kmp]
        problems：\\n\u3000kmp：１５              | problems: {kmp: 15}
        problems:\\n  kmp: 7,5                    | problems: {kmp: 7.5}
        problems: {kmp: 7,5, naive:2,25}          | problems: {kmp: 7.5, naive: 2.25}
        stylecap: 5                               | styleCap: 5
        Style_cap: 2,5 %                          | styleCap: 2.5
        language: zh-CN                           | language: zh
        language:ru_RU                            | language: ru
        Language: Русский                         | language: ru
        feedback: “Hint”                          | feedback: hint
        Java: JDK 21                              | java: 21
        seed: a：b #1\\nlanguage：ru              | seed: 'a：b'\\nlanguage: ru
        seed: a, b #1                             | seed: 'a, b'
        """)
    void readsWhatWasMeant(String typed, String clean) throws IOException {
        assertEquals(read(clean.replace("\\n", "\n")), read(typed.replace("\\n", "\n")));
        assertNotEquals(Assignment.of(COURSE), read(clean.replace("\\n", "\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
        title：字符串查找                         ; 字符串查找
        title：实验三：查找，排序                 ; 实验三：查找，排序
        title: Лабораторная 3: поиск подстроки    ; Лабораторная 3: поиск подстроки
        title: Lab #3 string search               ; Lab #3 string search
        Title: Lab # 3: Knuth's table # a comment ; Lab # 3: Knuth's table
        title: #3 search                          ; #3 search
        title: Search # a comment                 ; Search
        title: Search   #a comment                ; Search
        title: "Lab #3" #a comment                ; Lab #3
        title: C# and Java                        ; C# and Java
        title: [Lab 3] "Search"                   ; [Lab 3] "Search"
        title: "Needle" lab                       ; "Needle" lab
        title: Two\\n  lines                      ; Two lines
        title: >-\\n  Lab #3                      ; Lab #3
        """)
    void theTitleIsWholeWhetherOrNotOtherLinesNeedMending(String line, String title) throws IOException {
        assertEquals(title, read(line.replace("\\n", "\n") + "\nproblems: [naive]").title());
        assertEquals(title, read(line.replace("\\n", "\n") + "\nproblems:\n\tnaive: 10").title());
    }

    @Test
    void theJudgesKeysAreFoundAsTheyWereTyped() {
        YamlNode root = AssignmentFile.parse("week.yaml", "Due：2027-03-01 23：59\nlate_penalty:\t2,5%", COURSE);
        assertEquals("2027-03-01 23:59", root.get("due").text());
        assertEquals(new BigDecimal("2.5"), root.get("latePenalty").percent());
    }

    @Test
    void choosesANewerJava() throws IOException {
        assertEquals(21, read("java: 21").javaRelease());
    }

    @ParameterizedTest
    @CsvSource({"10, 7.5, 2.5", "20, 15, 5", "20, 7.5, 2.5"})
    void aSplitGivesNothingToTheGroupsThatItLeavesOut(int points, BigDecimal tables, BigDecimal edges)
            throws IOException {
        List<Problem> problems = read("problems: {kmp: " + points + ", naive: 10}\ngroups:\n  KMP: {tables: " + tables
                + ", Edge cases: " + edges + ", answers: 0}\n  sunday: {answers: 10}").problems();
        assertEquals(List.of(tables, edges), problems.get(0).groups().stream().map(Problem.Group::points)
                .filter(worth -> worth.signum() > 0).toList());
        assertEquals(COURSE.problem("kmp").orElseThrow().spec(), problems.get(0).spec());
        assertEquals(COURSE.problem("naive").orElseThrow(), problems.get(1));
    }

    private Assignment read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private Assignment read(byte[] bytes) throws IOException {
        return AssignmentFile.read(Files.write(folder.resolve("week.yaml"), bytes), COURSE);
    }
}
