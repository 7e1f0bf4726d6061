package needle.testkit.guard;

import static needle.grader.Graders.grade;
import static needle.grader.Graders.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import needle.grader.Sources;
import needle.grader.score.ProblemGrade;
import needle.grader.score.TestGrade;
import needle.judge.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole solutions whose verdict or message depends on the guard. They are model-written. */
class CasesTest {
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"sa-remove-all, suffix-array, ACCEPTED", "naive-split-empty, naive, ACCEPTED",
        "sa-head-set, suffix-array, TOO_SLOW", "kmp-record-equals, kmp, TOO_SLOW", "kmp-unrolled, kmp, TOO_SLOW"})
    void getsItsVerdict(String name, String id, Verdict verdict) throws Exception {
        ProblemGrade graded = problem(grade(sources(name), id), id);
        assertEquals(verdict, graded.verdict(), () -> graded.firstFailure().toString());
    }

    @Test
    void aNullReceiverIsNamedByItsVariable() throws Exception {
        String message = firstFailure(sources("naive-null-message"), "naive").message();
        assertTrue(message.contains("because \"matches\" is null"), message);
    }

    @Test
    void aCollectedSetPrintsInOneOrder() throws Exception {
        assertEquals("[a, b, c, d, e, f]", firstFailure(sources("naive-set-order"), "naive").output());
    }

    @Test
    void internedStringsCarryNothingToAnotherProblem() throws Exception {
        String message = problem(grade(sources("intern-leak"), "naive", "kmp"), "kmp").firstFailure().orElseThrow()
                .message();
        assertTrue(message.lines().anyMatch(line -> line.strip().endsWith("hidden input of naive:")), message);
    }

    private static TestGrade firstFailure(Sources sources, String id) {
        return problem(grade(sources, id), id).firstFailure().orElseThrow();
    }

    private static Sources sources(String name) throws IOException, URISyntaxException {
        Sources sources = Sources.reference();
        try (Stream<Path> files = Files.list(Path.of(CasesTest.class.getResource("cases/" + name).toURI()))) {
            for (Path file : files.toList()) {
                sources.with("needle/search/" + file.getFileName(), Files.readString(file));
            }
        }
        return sources;
    }
}
