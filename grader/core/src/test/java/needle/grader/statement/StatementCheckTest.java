package needle.grader.statement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.course.Problem.Group;
import needle.judge.Fact;
import needle.judge.Language;
import needle.judge.Translated;
import needle.judge.Work;
import needle.testkit.guard.ForbiddenCall;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementCheckTest {
    private static final String STATEMENT = """
            # Sum

            | Item | So far | Total |
            |---|---|---|
            | `a` | 1 of 20,000 | -4 |

            ```java
            public static int sum(int[]  items); // adds them
            ```

            ```text
            sum([1, 2]) → 3
            7 8 9
            ```

            Stay within `steps ≤ 5n`, and see [the guide](../../student-template/README.md).

            Do not call `sum()` of `IntStream`, or anything in `BigInteger`.

            | Group | Points |
            |---|---|
            | Answers (`answers`) | 7.5 |
            | `speed` | 2.5 |
            | Total | 10 |
            """;
    private static final Translated TITLE = new Translated("Sum", "Сумма", "求和");
    private static final Problem PROBLEM = new Problem("sum", 1, TITLE, "course/Sum.java", List.of(), List.of(),
            List.of(new Group("answers", TITLE, new BigDecimal("7.50")),
                    new Group("speed", TITLE, new BigDecimal("2.5"))),
            List.of(new ForbiddenCall("java.util.stream.IntStream", "sum()"),
                    new ForbiddenCall("java.math.BigInteger", "*")));

    private Kit kit;

    @BeforeEach
    void writeStatements(@TempDir Path home) throws IOException {
        kit = new Kit(home);
        Files.createDirectories(kit.problems().resolve("sum"));
        for (Language language : Language.values()) {
            Files.writeString(kit.statement(PROBLEM, language), STATEMENT);
        }
    }

    @Test
    void aTranslationMayWriteNumbersItsOwnWay() throws IOException {
        Files.writeString(kit.statement(PROBLEM, Language.RU), "\uFEFF" + STATEMENT.replace("\n", "\r\n")
                .replace("1 of 20,000", "из 20\u00A0000 — 1").replace("-4", "−4").replace(".5", ",5")
                .replace(" ≤ ", "\u00A0≤\u00A0"));
        assertEquals(List.of(), faults());
    }

    @Test
    void aMissingTranslationIsAFault() throws IOException {
        Files.delete(kit.statement(PROBLEM, Language.ZH));
        assertEquals(List.of("problems/sum/statement.zh.md: the file is missing."), faults());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            static int      # static long           # lacks the signature 'public static int sum(int[] items)'
            static int      # static long           # states the signature 'public static long sum(int[] items)'
            ```java         # ```text               # lacks the signature
            ≤ 5n            # ≤ 6n                  # lacks the budget 'steps ≤ 5n'
            and see         # and `reads ≤ n`       # states the budget 'reads ≤ n'
            → 3             # → 4                   # lacks the example 'sum([1, 2]) → 3'
            and see         # and `sum([]) → 0`     # states the example 'sum([]) → 0'
            7.5             # 7                     # lacks the group and points 'answers: 7.5'
            | Total | 10    # | `bonus` | 10        # states the group and points 'bonus: 10'
            `speed`         # speed                 # lacks the group and points 'speed: 2.5'
            `sum()`         # `max()`               # does not name the forbidden call 'IntStream.sum'
            `BigInteger`    # big numbers           # does not name the forbidden call 'BigInteger'
            | -4            # | 4                   # the row 'a | 1 of 20,000 | 4' differs from the English
            7 8 9           # 7 9 8                 # the row '7 | 9 | 8' differs from the English
            | Total | 10 |  # ""                    # lacks the English row 'Total | 10'
            ../../student-template/README.md # ../kmp/statement.ru.md # refers to '../kmp/statement.ru.md'
            and see         # ![tree](tree.png)     # refers to 'tree.png'
            """)
    void driftIsCaughtAndBlamedOnItsFile(String before, String after, String fault) throws IOException {
        String drifted = STATEMENT.replace(before, after);
        assertNotEquals(STATEMENT, drifted);
        Files.writeString(kit.statement(PROBLEM, Language.RU), drifted);
        List<String> faults = faults();
        assertTrue(faults.stream().anyMatch(each -> each.contains(fault)), faults::toString);
        assertTrue(faults.stream().allMatch(each -> each.startsWith("problems/sum/statement.ru.md: ")));
    }

    @Test
    void aRowThatOnlyATranslationHasIsAFault() throws IOException {
        Files.writeString(kit.statement(PROBLEM, Language.ZH), STATEMENT + "| 附加 | 3 |\n");
        assertEquals(List.of("problems/sum/statement.zh.md: has the row '附加 | 3', which the English text lacks."),
                faults());
    }

    private List<String> faults() {
        return StatementCheck.faults(kit, PROBLEM, List.of("public static int sum(int[] items)"),
                Set.of(Fact.budget(Work.Unit.STEPS, "5n"), Fact.example("sum([1, 2])", "3")));
    }
}
