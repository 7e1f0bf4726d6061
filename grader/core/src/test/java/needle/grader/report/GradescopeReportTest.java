package needle.grader.report;

import static needle.grader.report.Grades.failed;
import static needle.grader.report.Grades.group;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import needle.grader.score.Grade;
import needle.grader.score.StyleFinding;
import needle.judge.Language;
import needle.judge.Verdict;
import org.junit.jupiter.api.Test;

class GradescopeReportTest {
    private static JsonNode results(Grade grade) throws JsonProcessingException {
        return new ObjectMapper().readTree(GradescopeReport.render(grade));
    }

    private static List<JsonNode> visibleRows(JsonNode results) {
        return results.get("tests").valueStream().filter(row -> row.get("visibility").asText().equals("visible"))
                .toList();
    }

    @Test
    void theRowsAddUpToTheScore() throws Exception {
        JsonNode results = results(Grades.mixed(Language.EN));
        assertEquals(9.75, results.get("score").asDouble());
        assertEquals(9.75, results.get("tests").valueStream().mapToDouble(row -> row.path("score").asDouble()).sum());
        assertEquals(20, results.get("tests").valueStream().mapToInt(row -> row.path("max_score").asInt()).sum());
        for (String format : List.of("output_format", "test_output_format", "test_name_format")) {
            assertEquals("text", results.get(format).asText());
        }
    }

    @Test
    void whatStudentsSeeAtOnceDoesNotDependOnHiddenTests() throws Exception {
        JsonNode right = results(withHiddenTest(Verdict.ACCEPTED));
        JsonNode wrong = results(withHiddenTest(Verdict.WRONG_ANSWER));
        assertEquals(2, visibleRows(right).size());
        assertEquals(visibleRows(right), visibleRows(wrong));
        assertEquals(right.get("output"), wrong.get("output"));
        assertEquals("after_published", wrong.at("/tests/1/visibility").asText());
        assertTrue(wrong.at("/tests/1/output").asText().contains("secret input"));
    }

    @Test
    void anAssumptionShowsAtOnceButThatTheScoreIsProvisionalOnlyLater() throws Exception {
        Grade sure = withHiddenTest(Verdict.ACCEPTED);
        JsonNode results = results(new Grade(sure.schemaVersion(), sure.submission(), sure.status(), null,
                List.of("No package."), sure.score(), sure.maxScore(), sure.title(), sure.language(), sure.feedback(),
                sure.grader(), sure.sourceHash(), true, sure.problems()));
        String provisional = new Phrases(Language.EN).say("provisional");
        assertTrue(results.get("output").asText().contains("No package."));
        assertFalse(results.get("output").asText().contains(provisional));
        assertEquals(visibleRows(results(sure)), visibleRows(results));
        assertTrue(results.findValuesAsText("output").contains(provisional));
    }

    @Test
    void aPublicFailureIsExplainedAtOnce() throws Exception {
        JsonNode row = visibleRows(results(Grades.saying("List<String>"))).get(0);
        assertEquals("failed", row.get("status").asText());
        assertTrue(row.get("output").asText().contains("List<String>"));
    }

    @Test
    void anUnreadableSubmissionIsToldWhy() throws Exception {
        JsonNode results = results(Grades.without(Grade.Status.UNREADABLE, "empty", "No sources."));
        assertEquals("0", results.get("score").toString());
        assertTrue(results.get("output").asText().endsWith("No sources."));
    }

    @Test
    void aGraderFaultIsNotAZero() throws Exception {
        JsonNode results = results(Grades.without(Grade.Status.JUDGE_ERROR, "unlucky", "It died."));
        assertFalse(results.has("score") || results.has("tests"));
    }

    private static Grade withHiddenTest(Verdict verdict) {
        return Grades.grade("x", Language.EN, Grades.problem("kmp",
                List.of(new StyleFinding("Kmp.java", 1, "Rule", "No")),
                group("answers", Grades.passed("open"), failed("closed", verdict, "secret input", null))));
    }
}
