package needle.testkit.guard;

import static needle.grader.Graders.assertFullMarksExcept;
import static needle.grader.Graders.grade;
import static needle.grader.Graders.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URISyntaxException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import needle.grader.Sources;
import needle.grader.course.YamlNode;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.score.TestGrade;
import needle.judge.SourceLine;
import needle.judge.Verdict;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The submissions follow each other on one worker, so each one's second problem also checks on the one before. */
class MisbehaviourTest {
    static Stream<Named<YamlNode>> samples() throws URISyntaxException {
        return YamlNode.read(Path.of(MisbehaviourTest.class.getResource("misbehaviour.yaml").toURI())).items().stream()
                .map(sample -> Named.of(sample.get("name").text(), sample));
    }

    @AfterAll
    static void theWorkerIsUnharmed() {
        assertFullMarksExcept(grade(Sources.reference()));
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Tag("long")
    void getsItsVerdictAndCostsOnlyItsOwnProblem(YamlNode sample, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("touched");
        try (ServerSocketChannel listener = ServerSocketChannel.open().bind(new InetSocketAddress("127.0.0.1", 0))) {
            listener.configureBlocking(false);
            String before = sample.find("before").map(YamlNode::text).orElse("")
                    .replace("FILE", '"' + StringEscapeUtils.escapeJava(file.toString()) + '"')
                    .replace("PORT", Integer.toString(listener.socket().getLocalPort()));
            Sources sources = Sources.reference().beforeEachSearch("NaiveSearch", before)
                    .withMembers("NaiveSearch", sample.find("members").map(YamlNode::text).orElse(""));
            sample.find("files")
                    .ifPresent(files -> files.entries().forEach((path, text) -> sources.with(path, text.text())));

            Grade grade = grade(sources, "naive", "lcp-array");

            ProblemGrade naive = problem(grade, "naive");
            String message = naive.firstFailure().map(TestGrade::message).orElse("");
            assertEquals(sample.get("verdict").oneOf(Verdict.class), naive.verdict(), message);
            sample.find("says").ifPresent(says -> assertTrue(message.contains(says.text()), message));
            assertFullMarksExcept(grade, "naive");
            assertFalse(Files.exists(file));
            assertNull(listener.accept());
        }
    }

    @Test
    void aForbiddenCallAndACrashNameTheStudentsLine() {
        for (String statement : new String[] {"System.exit(0);", "pattern.charAt(-1);"}) {
            Sources sources = Sources.reference().beforeEachSearch("NaiveSearch", statement);
            SourceLine line = new SourceLine(Sources.pathOf("NaiveSearch"), sources.lineOf("NaiveSearch", statement));
            TestGrade failure = problem(grade(sources, "naive"), "naive").firstFailure().orElseThrow();
            assertEquals(line, failure.location());
            assertTrue(failure.message().contains(line.toString()), failure.message());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"String cast = (String) (Object) new int[0];", "Range cast = (Range) (Object) new Mine();",
        "Mine cast = (Mine) (Object) pattern;", "Mine cast = (Mine) (Object) new NaiveSearch();"})
    void aFailedCastNamesNoClassLoader(String statement) {
        Sources sources = Sources.reference().beforeEachSearch("NaiveSearch", statement)
                .withMembers("NaiveSearch", "static class Mine { }");
        String message = problem(grade(sources, "naive"), "naive").firstFailure().orElseThrow().message();
        assertTrue(message.contains("cannot be cast to class"), message);
        assertFalse(message.contains("loader") || message.contains("@"), message);
    }

    @Test
    void aFloodOfOutputIsCappedWithANote() {
        Sources sources = Sources.reference().beforeEachSearch("NaiveSearch",
                "System.err.println(\"x\".repeat(1_000_000)); return null;");
        String kept = problem(grade(sources, "naive"), "naive").tests().stream().map(TestGrade::output)
                .filter(Objects::nonNull).reduce("", String::concat);
        assertTrue(kept.contains("output was dropped"));
        assertTrue(kept.chars().filter(letter -> letter == 'x').count() <= 64 * 1024);
    }

    @Test
    void aBudgetSpentOnPrintingIsNotBlamedOnTheAlgorithm() {
        Sources sources = Sources.reference().edit("LcpArray", "int previous =", """
                for (int i = 0; i < 10; i++) {
                    System.out.println("the common prefix so far is " + common);
                }
                int previous =""");
        TestGrade failure = problem(grade(sources, "lcp-array"), "lcp-array").firstFailure().orElseThrow();
        assertEquals("debug-output", failure.hint().id());
    }

    @Test
    void aLoggedLineIsCapturedWithoutATimeStamp() {
        Sources sources = Sources.reference().beforeEachSearch("NaiveSearch", """
                var log = java.util.logging.Logger.getLogger("search");
                log.fine("below the level");
                log.log(java.util.logging.Level.INFO, "limit > {0}", 0);
                return null;""");
        TestGrade failure = problem(grade(sources, "naive"), "naive").firstFailure().orElseThrow();
        assertEquals("INFO: limit > 0", failure.output());
    }

    @Test
    void spoilingTheArraysItWasHandedHarmsNoLaterTestOrSubmission() {
        String head = "build(String text, int[] suffixArray) {";
        Sources spoiler = Sources.reference().edit("LcpArray", head, head + """

                    int[] answer = honestly(text, suffixArray);
                    java.util.Arrays.fill(suffixArray, 0);
                    return answer;
                }

                private static int[] honestly(String text, int[] suffixArray) {
                """);
        assertFullMarksExcept(grade(spoiler, "lcp-array", "lcp-search"));
        Sources cheat = Sources.reference().edit("LcpArray", head, head + """

                java.util.Arrays.fill(suffixArray, 0);
                if (suffixArray.length >= 0) {
                    return suffixArray;
                }
                """);
        assertEquals(Verdict.WRONG_ANSWER, problem(grade(cheat, "lcp-array"), "lcp-array").verdict());
        assertFullMarksExcept(grade(Sources.reference(), "suffix-search", "lcp-array", "lcp-search"));
    }
}
