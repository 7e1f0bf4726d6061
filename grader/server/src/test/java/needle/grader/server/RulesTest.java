package needle.grader.server;

import static needle.grader.server.SampleUploads.ENDLESS;
import static needle.grader.server.SampleUploads.FAILS_ONLY_HIDDEN;
import static needle.grader.server.SampleUploads.PASSES_HIDDEN;
import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static needle.grader.server.SampleUploads.file;
import static needle.grader.server.SampleUploads.version;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import needle.grader.Graders;
import needle.grader.Sources;
import needle.grader.course.Assignment;
import needle.grader.intake.Submission;
import needle.grader.server.queue.SourceRunner;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.rules.UploadResult;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.judge.Failure;
import needle.judge.Verdict;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;
import needle.testkit.run.Visibility;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** Which upload counts, and for how much. Most cases are faults that other judges have had. */
class RulesTest extends JudgeFixture {
    private static final String[] LATE_WORK =
        {"timezone: UTC", "due: 2027-03-01 12:30", "closes: 2027-03-04 12:30", "latePenalty: 10"};

    @Test
    void anUploadIsStampedAndStoredOnReceiptHoweverLateItIsGraded() {
        judge.assign("timezone: UTC", "due: 2027-03-01 12:00");
        Client first = judge.api("first");
        JsonNode receipt = first.submit("week", RIGHT).expect(202).json();
        assertEquals("2027-03-01T12:00:00Z", receipt.get("receivedAt").asText());
        assertEquals("queued", receipt.get("state").asText());
        assertArrayEquals(RIGHT.get(0).content(), judge.read(tables -> tables.uploads()
                .files(tables.uploads().byId(receipt.get("id").asLong()).orElseThrow())).get(0).content());
        judge.pass(Duration.ofDays(2));
        judge.gradeAll();
        assertEquals("10", judge.points("first"));
        assertTrue(first.submit("week", SKIPS_LAST_WINDOW).expect(403).text().contains("has closed"));
    }

    @Test
    void theBestAfterPenaltyCountsAndALaterUploadNeverDisplacesIt() {
        judge.assign(LATE_WORK);
        judge.graded("first", RIGHT);
        judge.graded("second", SKIPS_LAST_WINDOW);
        judge.pass(Duration.ofHours(25));
        judge.graded("first", version(2, RIGHT));
        long late = judge.graded("second", RIGHT);
        judge.graded("second", ENDLESS);
        assertEquals(List.of("10", "8"), List.of(judge.points("first"), judge.points("second")));
        assertTrue(judge.api("second").submission(late).get("notes").get(0).asText().contains("20%"));
    }

    @Test
    void anExtensionMovesOnlyItsHoldersDeadlinesAndEveryViewAgrees() {
        judge.assign(LATE_WORK);
        judge.pass(Duration.ofHours(25));
        Stream.of("first", "second", "third").forEach(login -> judge.graded(login, RIGHT));
        Client teacher = judge.browser("teacher");
        teacher.post("/staff/assignments/week/extension", "group", "A", "days", "1").expect(303);
        teacher.post("/staff/assignments/week/extension", "login", "first", "days", "5").expect(303);
        assertEquals(List.of("10", "9", "8"), Stream.of("first", "second", "third").map(judge::points).toList());
        String due = judge.api("second").get("/api/v1/assignments").json().get(0).get("due").asText();
        assertEquals("2027-03-02T12:30:00Z", due);
        for (Document page : List.of(judge.browser("second").get("/").page(),
                judge.browser("second").get("/assignments/week").page(),
                teacher.get("/staff/assignments/week/students/second").page())) {
            assertEquals(due, page.selectFirst(".facts time").attr("datetime"));
        }
        judge.setTime("2027-03-06T00:00:00Z");
        judge.api("first").submit("week", ENDLESS).expect(202);
        judge.api("second").submit("week", ENDLESS).expect(403);
        judge.roster("login,name,group\nthird,Third Student,A");
        assertEquals("9", judge.points("third"));
    }

    @Test
    void anAssignmentIsHiddenUntilItOpens() {
        judge.assign("timezone: UTC", "opens: 2027-03-01 13:00");
        Client first = judge.api("first");
        assertEquals(0, first.get("/api/v1/assignments").json().size());
        first.submit("week", RIGHT).expect(404);
        Stream.of("", "/problems/naive", "/handout.zip")
                .forEach(path -> judge.browser("first").get("/assignments/week" + path).expect(404));
        assertEquals(1, judge.api("teacher").get("/api/v1/assignments").json().size());
        judge.pass(Duration.ofHours(1));
        first.submit("week", RIGHT).expect(202);
    }

    @Test
    void repeatsUnreadableUploadsStubsAndUnchangedProblemsUseNoAttempt() {
        judge.assign("attempts: 2", "problems: [naive, kmp]");
        Client first = judge.api("first");
        long id = judge.graded("first", SKIPS_LAST_WINDOW);
        assertEquals(id, first.submit("week", SKIPS_LAST_WINDOW).expect(200).json().get("id").asLong());
        long unreadable = judge.graded("first", List.of(file("work.zip", "PK\3\4 cut short")));
        assertEquals("unreadable", first.submission(unreadable).at("/grade/status").asText());
        judge.graded("first", List.of(SKIPS_LAST_WINDOW.get(0), file("Kmp.java", Sources.stubs().text("Kmp"))));
        assertEquals(List.of(1, 0), attemptsUsed(first));
        UploadFile broken = file("Kmp.java", "package needle.search; public class Kmp { int }");
        judge.graded("first", List.of(SKIPS_LAST_WINDOW.get(0), broken));
        judge.graded("first", List.of(RIGHT.get(0), broken));
        assertEquals(List.of(2, 1), attemptsUsed(first));
        assertEquals("10", judge.points("first"));
    }

    @Test
    void theCapIsForEachStudentAndHoldsForUploadsThatWereQueuedTogether() {
        judge.assign("attempts: 1");
        Client first = judge.api("first");
        first.hand("week", SKIPS_LAST_WINDOW);
        long over = first.hand("week", RIGHT);
        judge.graded("second", RIGHT);
        assertEquals(List.of("6", "10"), List.of(judge.points("first"), judge.points("second")));
        assertEquals(0, first.submission(over).at("/grade/problems").size());
        assertTrue(judge.browser("first").get("/submissions/" + over).text().contains("no attempt was left"));
        assertEquals(10, judge.api("teacher").submission(over).at("/grade/score").asInt());
        assertTrue(first.submit("week", ENDLESS).expect(403).text().contains("all your attempts"));
        judge.assign("attempts: 2");
        assertEquals("10", judge.points("first"));
    }

    @Test
    void aProblemWhoseSourcesAreUnchangedIsNotRunAgainUnlessTheSeedIsNew() {
        judge.assign();
        judge.graded("first", RIGHT);
        List<Boolean> reused = new ArrayList<>();
        SourceRunner real = (submission, assignment, earlier) -> {
            Results results = Graders.runner().run(submission, assignment, earlier);
            reused.add(earlier.stream().anyMatch(each -> each == results.problem("naive")));
            return results;
        };
        judge.api("first").hand("week", List.of(RIGHT.get(0), file("notes.txt", "one")));
        judge.gradeAll(real);
        judge.assign("seed: another");
        judge.api("first").hand("week", List.of(RIGHT.get(0), file("notes.txt", "two")));
        judge.gradeAll(real);
        assertEquals(List.of(true, false), reused);
    }

    @Test
    void everyLimitIsOnePersonsOwn() {
        judge.assign();
        Client first = judge.api("first");
        Client second = judge.api("second");
        IntFunction<List<UploadFile>> note = number -> List.of(file("note.pdf", "%PDF " + number));
        for (int i = 0; i < 60; i++) {
            first.hand("week", note.apply(i));
            if (i == 19) {
                assertTrue(first.submit("week", RIGHT).expect(429).text().contains("20 submissions in the queue"));
                second.hand("week", note.apply(1));
            }
            if (i >= 19) {
                judge.gradeAll();
            }
        }
        Client.Answer refused = first.submit("week", RIGHT).expect(429);
        assertTrue(refused.text().contains("60 times a minute") && !refused.header("Retry-After").isEmpty());
        second.hand("week", note.apply(2));
        judge.pass(Duration.ofMinutes(1));
        long id = first.hand("week", note.apply(60));
        judge.store().database().change(tables -> tables.sql().update("update upload set bytes = ? where id = ?",
                200 << 20, id));
        assertTrue(first.submit("week", RIGHT).expect(429).text().contains("200 MiB a day"));
        second.hand("week", note.apply(3));
    }

    @Test
    void anUploadThatIsTooLargeOrEmptyIsRefusedWithItsCause() {
        judge.assign();
        Client first = judge.api("first");
        for (List<UploadFile> files : List.of(List.of(new UploadFile("big.zip", new byte[(10 << 20) + 1])),
                List.of(new UploadFile("big.zip", new byte[12 << 20])), Collections.nCopies(201, file("A.java", "")),
                Collections.nCopies(1500, file("A.java", "")))) {
            assertTrue(first.submit("week", files).expect(413).json().get("error").asText().contains("10 MiB"));
        }
        assertTrue(first.post("/api/v1/assignments/week/submissions").expect(400).text().contains("called file"));
        assertEquals(List.of(), judge.read(tables -> tables.uploads().all("week")));
    }

    @Test
    void hiddenInputsAreShownByDefaultOnlyWhenNobodyCanSubmitAnyMore() {
        judge.assign("timezone: UTC", "due: 2027-03-01 13:00");
        long id = judge.graded("first", FAILS_ONLY_HIDDEN);
        judge.extensions().setForPerson("week", "second", 1);
        Function<String, String> level = login -> judge.api(login).submission(id).at("/grade/feedback").asText();
        assertEquals(List.of("hint", "full"), List.of(level.apply("first"), level.apply("teacher")));
        judge.pass(Duration.ofHours(2));
        assertEquals("hint", level.apply("first"));
        judge.setTime("2027-03-02T13:00:59Z");
        assertEquals("hint", level.apply("first"), "an upload that began in time may still be arriving");
        judge.pass(Duration.ofDays(1));
        assertEquals("full", level.apply("first"));
        judge.assign("timezone: UTC", "due: 2027-03-01 13:00", "feedback: verdict");
        assertEquals("verdict", level.apply("first"));
    }

    @Test
    void standingsRankByPointsAndThenByStepsUnderChosenNames() {
        judge.assign();
        judge.browser("first").get("/assignments/week/standings").expect(404);
        judge.assign("standings: true");
        judge.graded("first", PASSES_HIDDEN);
        judge.graded("second", RIGHT);
        judge.graded("third", SKIPS_LAST_WINDOW);
        judge.graded("teacher", RIGHT);
        judge.browser("first").post("/account/nickname", "nickname", "More steps").expect(303);
        judge.browser("second").post("/account/nickname", "nickname", "more STEPS").expect(400);
        judge.browser("second").post("/account/nickname", "nickname", "Fewer steps").expect(303);
        Document page = judge.browser("third").get("/assignments/week/standings").page();
        assertEquals(List.of("Fewer steps", "More steps", "Anonymous (you)"), page.select("tbody th").eachText());
        assertFalse(page.text().contains("First Student") || page.html().contains("second"));
    }

    @Test
    void newPointsApplyToWhatWasAlreadyGraded() {
        judge.assign();
        long id = judge.graded("first", RIGHT);
        judge.assign("problems: {kmp: 5, naive: 25}");
        assertEquals("25", judge.points("first"));
        assertEquals(25, judge.api("first").submission(id).at("/grade/score").asInt());
        judge.assign("problems: [kmp]");
        assertNull(judge.points("first"));
        judge.browser("first").get("/submissions/" + id).expect(200);
    }

    @Test
    void aGroupThatTheCourseGainedLaterDoesNotPayUnrun() {
        Assignment assignment = Graders.assignment("naive");
        ProblemResult failed = new ProblemResult("naive", "hash", false, false, List.of(new ProblemResult.TestResult(
                new PlannedTest("naive", "former", "Test#any", Visibility.PUBLIC),
                TestOutcome.of(new Failure(Verdict.WRONG_ANSWER, "Wrong.")))), List.of());
        assertEquals(BigDecimal.ZERO, new UploadResult("", TestJudge.ENVIRONMENT, new Submission("", List.of()),
                new Results(List.of(failed)), null).grade(assignment).score());
    }

    private static List<Integer> attemptsUsed(Client client) {
        return client.get("/api/v1/assignments").json().at("/0/problems").valueStream()
                .map(problem -> problem.get("attemptsUsed").asInt()).toList();
    }
}
