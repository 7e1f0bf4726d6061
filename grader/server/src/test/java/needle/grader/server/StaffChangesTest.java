package needle.grader.server;

import static needle.grader.server.SampleUploads.FAILS_ONLY_HIDDEN;
import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static needle.grader.server.SampleUploads.file;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.Sources;
import needle.grader.server.queue.NodePresence;
import needle.grader.server.rules.UploadFile;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What staff see and are asked when they change something that counts. */
class StaffChangesTest extends JudgeFixture {
    private static final String WEEK = "/staff/assignments/week";
    private static final UploadFile KMP = file("Kmp.java", Sources.reference().text("Kmp"));

    private Client teacher;

    @BeforeEach
    void signIn() {
        teacher = judge.browser("teacher");
    }

    private Element form(String path, String selector) {
        return teacher.get(path).expect(200).page().selectFirst(selector);
    }

    @Test
    void aPageAsksBeforeAScoreFallsAndAgainIfOthersWouldToo() {
        judge.assign();
        judge.graded("first", RIGHT);
        Client.Answer asked = teacher.send(form(WEEK + "/edit", "#assignment"), "points-naive", "5");
        assertEquals("First Student first · week 10 → 5 naive 10 → 5", asked.page().select(".moves").text());
        judge.graded("second", RIGHT);
        Client.Answer again = teacher.consent(asked);
        assertEquals(List.of("10", "10"), List.of(judge.points("first"), judge.points("second")));
        judge.graded("third", RIGHT);
        String next = teacher.consent(again, "whoever", "on").expect(303).header("Location");
        assertEquals(3, form(next, "#done").select(".moves li").size());
        assertEquals("5", judge.points("third"));
        assertTrue(teacher.get("/staff/audit").page().text().contains("problems.naive: 10 → 5"));
        teacher.send(form(WEEK + "/edit", "#assignment"), "points-naive", "20").expect(303);
    }

    @Test
    void workThatWasOnTimeStaysSoWhenItsAuthorChangesGroup() {
        judge.assign("timezone: UTC", "due: 2027-02-27 12:00");
        judge.extensions().setForGroup("week", "A", 5);
        long id = judge.graded("first", RIGHT);
        judge.roster("login,name,group\nfirst,First Student,B");
        judge.pass(Duration.ofSeconds(1));
        assertEquals("10", judge.points("first"));
        assertEquals(0, judge.api("first").submission(id).get("notes").size());
        judge.api("first").submit("week", SKIPS_LAST_WINDOW).expect(403);
        assertTrue(teacher.get(WEEK + "/manage").page().text().contains("first +5 from a former group"));
        assertTrue(teacher.post(WEEK + "/extension", "login", "first", "days", "0").expect(200).page().text()
                .contains("first kept extension: 5 → 0"));
    }

    @Test
    void aStaleFormIsRefusedAndKeepsWhatWasTyped() {
        judge.assign("timezone: UTC", "due: 2027-03-13 23:59");
        Element stale = form(WEEK + "/edit", "#assignment");
        judge.assign("timezone: UTC", "due: 2027-03-20 23:59");
        Element faulty = teacher.send(stale, "attempts", "many").expect(400).page().selectFirst("#assignment");
        Document refused = teacher.send(faulty, "attempts", "", "title", "Typed").expect(409).page();
        assertTrue(refused.select("[role=alert]").text().contains("due: 2027-03-13 23:59 → 2027-03-20 23:59"));
        teacher.send(refused.selectFirst("#assignment")).expect(303);
        JsonNode saved = judge.api("first").get("/api/v1/assignments").json().get(0);
        assertEquals(List.of("Typed", "2027-03-20T23:59:00Z"),
                List.of(saved.get("title").asText(), saved.get("due").asText()));
    }

    @Test
    void aDoubleClickAdjustsOnceAndThatCanBeUndone() {
        judge.assign();
        judge.graded("first", RIGHT);
        Element opened = form(WEEK + "/students/first", "[action$=adjustment]");
        Client.Answer asked = teacher.send(opened, "points", "-2", "reason", "Copied");
        teacher.consent(asked).expect(303);
        teacher.consent(asked).expect(303);
        teacher.send(opened, "points", "-2", "reason", "Another marker's").expect(409);
        assertEquals("8", judge.points("first"));
        Element undo = form(WEEK + "/students/first", "[action$=undo]");
        teacher.send(undo).expect(303);
        teacher.send(undo).expect(303);
        assertEquals("10", judge.points("first"));
        Client.Answer above = teacher.send(form(WEEK + "/students/first", "[action$=adjustment]"), "points", "20",
                "reason", "Meant 2.0");
        assertTrue(above.expect(200).text().contains("above the maximum of 10"));
        assertEquals("10", judge.points("first"));
    }

    @Test
    void filesSentAgainAfterANewProblemAreGradedAndARejudgeIsOwed() {
        judge.assign("attempts: 1");
        List<UploadFile> both = List.of(RIGHT.get(0), KMP);
        judge.graded("first", both);
        judge.graded("second", both);
        assertEquals("", teacher.get(WEEK).page().select(".notice").text());
        judge.assign("attempts: 1", "problems: [naive, kmp]");
        judge.graded("first", both);
        judge.api("first").submit("week", both).expect(200);
        assertEquals(List.of("20", "10"), List.of(judge.points("first"), judge.points("second")));
        assertTrue(form("/assignments/week", ".notice").text().startsWith("A rejudge is owed"));
        teacher.send(form(WEEK, ".notice")).expect(303);
        judge.gradeAll();
        judge.rejudges().apply("week");
        assertEquals("20", judge.points("second"));
        assertEquals("", teacher.get(WEEK).page().select(".notice").text());
    }

    @Test
    void aNewSeedIsOwedToUploadsUntilTheyAreReallyGradedAgain() {
        judge.assign("attempts: 1");
        judge.graded("first", RIGHT);
        judge.assign("attempts: 1", "seed: another");
        judge.rejudges().start("week");
        judge.gradeAll((submission, assignment, earlier) -> {
            throw new IllegalStateException("The grader fails.");
        });
        judge.rejudges().apply("week");
        assertTrue(form(WEEK, ".notice").text().startsWith("A rejudge is owed"));
        judge.api("first").submit("week", RIGHT).expect(202);
    }

    @Test
    void aJobThatIsRunningWhenAProblemIsAddedIsGradedAgain() {
        judge.assign();
        judge.api("first").hand("week", List.of(RIGHT.get(0), KMP));
        judge.gradeAll((submission, assignment, earlier) -> {
            judge.assign("problems: [naive, kmp]");
            return TestJudge.run(submission, assignment, earlier);
        });
        assertEquals("20", judge.points("first"));
    }

    @Test
    void aRetriedUploadDisplacesNoLaterOne() {
        judge.assign("attempts: 1");
        judge.api("first").hand("week", SKIPS_LAST_WINDOW);
        judge.api("second").hand("week", RIGHT);
        judge.gradeAll((submission, assignment, earlier) -> {
            throw new IllegalStateException("The grader fails.");
        });
        judge.graded("first", RIGHT);
        teacher.send(form("/staff/queue", "[action$=retry]")).expect(303);
        judge.gradeAll();
        assertEquals(List.of("10", "10"), List.of(judge.points("first"), judge.points("second")));
        assertTrue(teacher.get("/staff/audit").page().text().contains("second · week – → 10"));
    }

    @Test
    void anExtensionForBothALoginAndAGroupIsRefused() {
        judge.assign("due: 2027-03-13 23:59");
        assertTrue(teacher.post(WEEK + "/extension", "login", "third", "group", "A", "days", "2").expect(400).text()
                .contains("either a login or a group"));
        assertEquals(0, judge.<Integer>read(tables -> tables.extensions().longest("week")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            attempts: 1                                   | title: Lax                    | undoes the cap
            hiddenResults: on-release                     | title: Lax                    | undoes the withholding
            hiddenResults: on-release/due: 2027-02-01     | opens: 2027-05-01             | undoes the withholding
            attempts: 1                                   | due: 2027-02-01/feedback: full | undoes the cap
            attempts: 1                                   | due: 2027-02-01               |
            attempts: 1/opens: 2027-05-01                 | due: 2027-04-01               |
            attempts: 1/due: 2027-04-01                   | opens: 2027-05-01             |
            attempts: 1                                   | problems: [kmp]               |
            due: 2027-04-01/latePenalty: 10               | problems: [kmp]               | can never apply
            closes: 2027-04-01/latePenalty: 10            | problems: [kmp]               | can never apply
            due: 2027-04-01/closes: 2027-04-02/latePenalty: 10 | problems: [kmp]          |
            """)
    void aSettingThatCannotWorkIsPointedOut(String week, String other, String says) {
        judge.assignments().save("other", "other.yaml", other.replace('/', '\n'));
        judge.assign(week.split("/"));
        String shown = teacher.get(WEEK).page().select(".notice").text();
        assertTrue(says == null ? shown.isEmpty() : shown.contains(says), shown);
    }

    @Test
    void theRemedyHidesTheOtherAssignmentAndKeepsItsScores() {
        judge.assign();
        long id = judge.graded("first", RIGHT);
        judge.assignments().save("exam", "exam.yaml", "attempts: 1");
        Element remedy = form("/staff/assignments/exam", ".notice");
        assertEquals("/staff/assignments/exam", teacher.send(remedy).expect(303).header("Location"));
        Client first = judge.api("first");
        assertEquals(List.of("exam"), first.get("/api/v1/assignments").json().valueStream()
                .map(each -> each.get("id").asText()).toList());
        first.get("/api/v1/submissions/" + id).expect(404);
        first.submit("week", SKIPS_LAST_WINDOW).expect(404);
        assertEquals("", teacher.get("/staff/assignments/exam").page().select(".notice").text());
        assertEquals("10", judge.points("first"));
        teacher.send(form(WEEK + "/manage", "[action$=show]")).expect(303);
        first.submission(id);
        teacher.send(remedy).expect(409);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            attempts: 1                                | false
            opens: 2027-05-01                          | false
            due: 2027-02-01/hiddenResults: on-release  | false
            due: 2027-02-01                            | true
            problems: [kmp]                            | true
            """)
    void aHiddenInputIsShownOnlyWhenNoOtherAssignmentNeedsItsProblem(String exam, boolean shown) {
        judge.assign("problems: [naive, kmp]", "timezone: UTC", "due: 2027-03-01 13:00");
        long id = judge.graded("first", FAILS_ONLY_HIDDEN);
        judge.assignments().save("exam", "exam.yaml", exam.replace('/', '\n'));
        JsonNode whileOpen = judge.api("first").submission(id).at("/grade/problems/0");
        judge.pass(Duration.ofHours(2));
        JsonNode full = judge.api("teacher").submission(id).at("/grade/problems/0");
        assertNotEquals(full, whileOpen);
        assertEquals(shown ? full : whileOpen, judge.api("first").submission(id).at("/grade/problems/0"));
    }

    @Test
    void staffOfAPublicJudgeAreWarnedOfGradingWithoutBubblewrap() {
        try (TestJudge proxied = new TestJudge(judge.store().database().location(), "https://example.edu", null)) {
            NodePresence node = new NodePresence(judge.store().database(), TestJudge.NODE, true, may -> { });
            List<Integer> warnings = Stream.of(proxied.browser("teacher"), proxied.browser("first"), teacher)
                    .map(reader -> reader.get("/").page().select("#unsandboxed").size()).toList();
            node.close();
            assertEquals(List.of(1, 0, 0), warnings);
            assertEquals(0, proxied.browser("teacher").get("/").page().select("#unsandboxed").size());
        }
    }
}
