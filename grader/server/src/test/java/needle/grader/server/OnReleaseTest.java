package needle.grader.server;

import static needle.grader.server.SampleUploads.FAILS_ONLY_HIDDEN;
import static needle.grader.server.SampleUploads.PASSES_HIDDEN;
import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.web.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnReleaseTest {
    @TempDir
    Path folder;

    /** Two judges that are alike in all but one student's solution, so that any difference comes from that. */
    @Test
    void solutionsThatDifferOnlyOnHiddenTestsLookTheSameUntilRelease() {
        try (TestJudge failing = new TestJudge(folder.resolve("failing"));
                TestJudge passing = new TestJudge(folder.resolve("passing"))) {
            for (TestJudge judge : List.of(failing, passing)) {
                judge.assign("hiddenResults: on-release", "standings: true", "attempts: 3", "feedback: full");
                judge.graded("first", judge == failing ? FAILS_ONLY_HIDDEN : PASSES_HIDDEN);
                judge.graded("first", SKIPS_LAST_WINDOW);
                judge.graded("second", RIGHT);
            }
            assertNotEquals(passing.points("first"), failing.points("first"));
            Map<String, String> seen = allThatFirstSees(failing);
            assertEquals(List.of(), differences(seen, allThatFirstSees(passing)));
            JsonNode grade = failing.api("first").submission(2).get("grade");
            assertTrue(grade.get("score").isNull() && grade.at("/problems/0/score").isNull());
            assertEquals("wrong-answer", grade.at("/problems/0/verdict").asText());
            assertEquals(Set.of("public"), Set.copyOf(grade.findValuesAsText("visibility")));

            for (TestJudge judge : List.of(failing, passing)) {
                judge.browser("teacher").post("/staff/assignments/week/release").expect(303);
            }
            assertEquals(List.of("/", "/api/v1/assignments", "/api/v1/submissions/1",
                    "/api/v1/submissions/1/report.txt",
                    "/assignments/week", "/assignments/week/problems/naive", "/assignments/week/standings",
                    "/submissions/1"), differences(allThatFirstSees(failing), allThatFirstSees(passing)));
            failing.assignments().setReleased("week", false);
            assertEquals(List.of(), differences(seen, allThatFirstSees(failing)));
        }
    }

    private static List<String> differences(Map<String, String> one, Map<String, String> other) {
        return one.keySet().stream().filter(path -> !one.get(path).equals(other.get(path))).toList();
    }

    /** The zips are left out: they hold what the student sent, and the handout, which no result goes into. */
    private static Map<String, String> allThatFirstSees(TestJudge judge) {
        Client client = judge.browser("first").withToken(judge.secret(CredentialKind.TOKEN, "first"));
        Map<String, String> seen = new TreeMap<>();
        for (Route route : judge.routes()) {
            if (!RoutesTest.isPost(route) && !route.path().endsWith(".zip")) {
                for (long id = 1; id <= 3; id++) {
                    seen.computeIfAbsent(RoutesTest.pathOf(route, id), path -> {
                        Client.Answer answer = client.get(path);
                        // What may differ: the source's one number, its hash, and this visit's own secrets.
                        return answer.status() + answer.text().replaceAll("&gt; 100+\\)|[0-9a-f]{64}|in use: \\d+", "");
                    });
                }
            }
        }
        return seen;
    }
}
