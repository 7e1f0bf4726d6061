package needle.grader.server;

import static needle.grader.server.SampleUploads.ENDLESS;
import static needle.grader.server.SampleUploads.FAILS_ONLY_HIDDEN;
import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static needle.grader.server.SampleUploads.file;
import static needle.grader.server.SampleUploads.textOf;
import static needle.grader.server.SampleUploads.version;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.Graders;
import needle.grader.base.InputException;
import needle.grader.intake.Submission;
import needle.grader.server.marking.Rejudges;
import needle.grader.server.queue.NodePresence;
import needle.grader.server.queue.SourceRunner;
import needle.grader.server.queue.TurnScheduler;
import needle.grader.server.queue.TurnTaker;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.rules.UploadResult;
import needle.grader.server.store.Backup;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Database;
import needle.grader.server.store.NodeTable;
import needle.grader.server.store.StoreLocation;
import needle.grader.server.workbench.Uploads;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.judge.Failure;
import needle.judge.Verdict;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;
import needle.testkit.run.Visibility;
import org.apache.commons.lang3.ThreadUtils;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.Test;

/** What the store and the queue must do on either database. */
abstract class StoreContract extends JudgeFixture {
    /** Stands for tests that have been mended: every upload now does as well as the right one. */
    private static final SourceRunner LENIENT = (submission, assignment, earlier) -> TestJudge.run(
            new Submission("", List.of(new SourceFile("NaiveSearch.java", textOf(RIGHT)))), assignment, List.of());

    /** A place with no store in it yet. */
    abstract StoreLocation newLocation();

    @Override
    TestJudge newJudge() {
        return new TestJudge(newLocation(), null, null);
    }

    @Test
    void keepsEveryByteAndEveryCharacter() {
        judge.assign();
        byte[] content = new byte[300_000];
        new Random(1).nextBytes(content);
        long id = judge.api("first")
                .hand("week", List.of(new UploadFile("папка/作业 ёж.bin", content), file("empty", "")));
        List<UploadFile> files = judge.read(tables -> tables.uploads().files(tables.uploads().byId(id).orElseThrow()));
        assertEquals(List.of("папка/作业 ёж.bin", "empty"), files.stream().map(UploadFile::name).toList());
        assertArrayEquals(content, files.get(0).content());
        judge.stranger().post("/sign-in", "login", "a\0b").expect(401);

        Submission odd = new Submission("first", List.of(new SourceFile("A.java", "\0 \ud800 \ud83e\udea1")));
        UploadResult result = new UploadResult("basis", TestJudge.ENVIRONMENT, odd, TestJudge.run(new Submission("",
                List.of(new SourceFile("NaiveSearch.java", textOf(SKIPS_LAST_WINDOW)))), Graders.assignment("naive"),
                List.of()), null);
        judge.store().database()
                .change(tables -> tables.results().add(tables.uploads().byId(id).orElseThrow(), result, false));
        assertEquals(Optional.of(result), judge.read(tables -> tables.results().of(id)));
    }

    @Test
    void aFailedWriteLeavesNothing() {
        assertThrows(JdbiException.class, () -> judge.store().database().change(tables -> {
            tables.people().setNickname(tables.people().byLogin("first").orElseThrow(), "Half done");
            tables.sql().update("insert into job (upload, person, proposed) values (404, 404, false)");
        }));
        assertEquals("", judge.person("first").nickname());
    }

    @Test
    void aDoubleClickOnTwoServersIsOneUpload() {
        judge.assign();
        Person first = judge.person("first");
        try (Database other = Database.open(judge.store().database().location())) {
            List<CourseStore> servers =
                    List.of(judge.store(), new CourseStore(Graders.COURSE, other, Clock.systemUTC()));
            List<CompletableFuture<Uploads.Receipt>> clicks = IntStream.range(0, 8).mapToObj(i ->
                    CompletableFuture.supplyAsync(() -> new Uploads(servers.get(i % 2))
                            .receive(first, "week", TestJudge.START, RIGHT), task -> new Thread(task).start()))
                            .toList();
            assertEquals(1, clicks.stream().map(CompletableFuture::join).filter(each -> !each.repeat()).count());
        }
        assertEquals(1, judge.read(tables -> tables.uploads().all("week")).size());
    }

    @Test
    void aJobThatTwoNodesGradeHasOneResult() {
        judge.assign();
        long id = judge.api("first").hand("week", SKIPS_LAST_WINDOW);
        judge.taker((submission, assignment, earlier) -> {
            // While this node stalls, another is given the turn and finishes the job.
            judge.gradeAll();
            judge.api("first").hand("week", ENDLESS);
            return LENIENT.run(submission, assignment, earlier);
        }).take(judge.nextTurn().orElseThrow());
        assertEquals(6, judge.api("first").submission(id).at("/grade/score").asInt());
        assertTrue(judge.nextTurn().isPresent(), "the later upload lost its turn");
    }

    @Test
    void aStudentHoldsOneWorkerAndRejudgesComeLast() {
        judge.assign();
        judge.graded("third", RIGHT);
        judge.rejudges().start("week");
        Client first = judge.api("first");
        List<Long> ids = Stream.of(RIGHT, SKIPS_LAST_WINDOW, FAILS_ONLY_HIDDEN).map(each -> first.hand("week", each))
                .toList();
        Instant sent = Instant.now();
        Await.until("the next millisecond", () -> Instant.now().isAfter(sent.plusMillis(1)));
        long seconds = judge.api("second").hand("week", RIGHT);
        assertEquals(2, judge.api("second").submission(seconds).get("place").asInt());
        assertTrue(judge.browser("second").get("/submissions/" + seconds).text().contains("place in the queue: 2"));

        List<String> order = new CopyOnWriteArrayList<>();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        try (TurnScheduler scheduler = schedule(2, (submission, assignment, earlier) -> {
            order.add(submission.name());
            if (submission.name().equals("first")) {
                gate.join();
            }
            return TestJudge.run(submission, assignment, earlier);
        })) {
            scheduler.setTakingJobs(true);
            Await.until("the other worker to do all that it may", () -> order.contains("first")
                    && judge.rejudges().preview("week").orElseThrow().waiting() == 0);
            List<String> states = ids.stream().map(id -> first.submission(id).get("state").asText()).toList();
            List<String> whileHeld = List.copyOf(order);
            gate.complete(null);
            assertEquals(List.of("running", "queued", "queued"), states);
            assertEquals(List.of("second", "third"), whileHeld.stream().filter(name -> !name.equals("first")).toList());
            assertEquals(3, whileHeld.size());
            ids.forEach(first::awaitGrade);
        }
    }

    @Test
    void aStoppingNodeHandsItsJobBackAndADeadNodesJobIsTakenOver() {
        judge.assign();
        Client first = judge.api("first");
        long id = first.hand("week", RIGHT);
        try (TurnScheduler stopping = schedule(1, (submission, assignment, earlier) -> {
            ThreadUtils.sleepQuietly(Await.PATIENCE);
            throw new GraderFault("Grading was interrupted.");
        })) {
            stopping.setTakingJobs(true);
            Await.until("the job to run", () -> first.submission(id).get("state").asText().equals("running"));
        }
        assertEquals("queued", first.submission(id).get("state").asText());
        judge.store().database().change(tables -> tables.sql()
                .update("update scheduled_tasks set picked = true, picked_by = 'dead', last_heartbeat = 1"));
        try (TurnScheduler survivor = schedule(1, TestJudge::run)) {
            survivor.setTakingJobs(true);
            assertEquals(10, first.awaitGrade(id).get("score").asInt());
        }
        assertEquals(0L, judge.<Long>read(tables -> tables.faults().count()));
    }

    @Test
    void aJobThatKeepsKillingWorkersIsSetAsideAndShown() {
        judge.assign("attempts: 1");
        long bad = judge.api("first").hand("week", RIGHT);
        judge.api("second").hand("week", RIGHT);
        judge.pass(Duration.ofSeconds(90));
        assertTrue(metrics().containsAll(List.of("needle_queue_length 2", "needle_oldest_job_seconds 90")));
        ProblemResult lost = new ProblemResult("naive", null, true, false, List.of(new ProblemResult.TestResult(
                new PlannedTest("naive", "answers", "Test#any", Visibility.PUBLIC),
                TestOutcome.of(new Failure(Verdict.JUDGE_ERROR, "The worker vanished.")))), List.of());
        judge.gradeAll((submission, assignment, earlier) -> submission.name().equals("first")
                ? new Results(List.of(lost)) : TestJudge.run(submission, assignment, earlier));
        assertEquals("10", judge.points("second"));
        assertEquals("judge-error", judge.api("first").submission(bad).at("/grade/status").asText());
        assertNull(judge.points("first"));
        assertTrue(metrics().containsAll(List.of("needle_queue_length 0", "needle_jobs_set_aside 1",
                "needle_faults_total 3")), metrics().toString());
        Client teacher = judge.browser("teacher");
        String shown = teacher.get("/staff/queue").page().select("#set-aside").text();
        assertTrue(shown.contains("#" + bad + " Try them again") && shown.contains("The worker vanished."), shown);
        teacher.post("/staff/queue/retry").expect(303);
        judge.gradeAll();
        assertEquals("10", judge.points("first"));
    }

    @Test
    void aRejudgeChangesNothingUntilItIsApplied() {
        judge.assign("standings: true");
        judge.graded("first", SKIPS_LAST_WINDOW);
        judge.graded("second", RIGHT);
        Rejudges rejudges = judge.rejudges();
        for (boolean apply : List.of(false, true)) {
            rejudges.start("week");
            assertThrows(InputException.class, () -> rejudges.start("week"));
            assertThrows(InputException.class, () -> rejudges.apply("week"));
            judge.gradeAll(LENIENT);
            judge.graded("second", version(apply ? 1 : 2, SKIPS_LAST_WINDOW));
            assertEquals("[first 6 → 10]", rejudges.preview("week").orElseThrow().change().moves().toString());
            assertEquals("6", judge.points("first"));
            judge.browser("teacher").post("/staff/assignments/week/rejudge/" + (apply ? "apply" : "cancel"))
                    .expect(303);
            assertEquals(apply ? "10" : "6", judge.points("first"));
        }
        assertEquals(List.of("1", "1"), judge.browser("third").get("/assignments/week/standings").page()
                .select("tbody td:first-child").eachText());
        assertEquals("", judge.browser("teacher").get("/staff/assignments/week").page().select("#mistakes li").text());
    }

    @Test
    void aNodeWithAnotherCourseTakesNoJobsUntilTheServerHasItToo() {
        Database database = judge.store().database();
        List<Boolean> answers = new CopyOnWriteArrayList<>();
        NodePresence oldServer = new NodePresence(database, TestJudge.NODE, false, answers::add);
        NodePresence worker =
                new NodePresence(database, new NodeTable.JudgeNode("w", false, 1, "2.0 x"), false, answers::add);
        assertEquals(List.of(true, false), answers);
        assertTrue(judge.browser("teacher").get("/staff/queue").text().contains("Needle 2.0, and the server runs 1.0"));
        assertTrue(metrics().containsAll(List.of("needle_workers 1", "needle_nodes_mismatched 1")));
        oldServer.close();
        NodePresence newServer =
                new NodePresence(database, new NodeTable.JudgeNode("s", true, 0, "2.0 x"), false, may -> { });
        Await.until("the worker to notice", () -> answers.equals(List.of(true, false, true)));
        newServer.close();
        worker.close();
    }

    @Test
    void aBackupTakenDuringUploadsRestoresWhole() {
        judge.assign("due: 2027-03-09 10:00");
        judge.graded("first", RIGHT);
        judge.adjustments().add("week", "first", "2", "Elegant");
        judge.extensions().setForGroup("week", "A", 2);
        Client second = judge.api("second");
        second.hand("week", RIGHT);
        CompletableFuture<Void> rush = CompletableFuture.runAsync(
                () -> IntStream.range(0, 15).forEach(i -> second.hand("week", List.of(file("a.pdf", "%PDF " + i)))));
        Path file = folder.resolve("backup");
        Backup.write(judge.store().database(), file);
        rush.join();
        assertThrows(InputException.class, () -> Backup.write(judge.store().database(), file));
        assertTrue(refusal(file, judge.store().database().location()).contains("not empty"));

        StoreLocation target = newLocation();
        Backup.restore(file, target);
        try (TestJudge restored = new TestJudge(target, null, null)) {
            assertEquals("12", restored.points("first"));
            long last = restored.api("third").hand("week", RIGHT);
            restored.gradeAll();
            assertEquals("10", restored.points("second"));
            assertEquals(last, restored.read(tables -> tables.sql().number("select count(*) from result")).intValue());
        }
    }

    @Test
    void restoreRefusesAStoreInUseAndWhatIsNoBackup() throws IOException {
        Path file = folder.resolve("backup");
        Backup.write(judge.store().database(), file);
        StoreLocation target = newLocation();
        try (Database database = Database.open(target)) {
            NodePresence worker = new NodePresence(database, TestJudge.NODE, false, may -> { });
            assertTrue(refusal(file, target).contains("in use"));
            worker.close();
            byte[] whole = Files.readAllBytes(file);
            for (int length : List.of(0, 50, whole.length / 2)) {
                assertTrue(refusal(Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length)), target)
                        .contains("cannot be restored"));
            }
            assertEquals(List.of(), database.read(tables -> tables.people().all()));
        }
    }

    @Test
    void aStoreFromANewerNeedleIsRefused() {
        judge.store().database()
                .change(tables -> tables.sql().update("update flyway_schema_history set version = '99'"));
        assertTrue(assertThrows(InputException.class, () -> Database.open(judge.store().database().location()))
                .getMessage().contains("newer Needle"));
    }

    private TurnScheduler schedule(int workers, SourceRunner runner) {
        return new TurnScheduler(new TurnTaker(judge.store(), runner,
                new NodeTable.JudgeNode("test", false, workers, TestJudge.NODE.fingerprint()), TestJudge.ENVIRONMENT));
    }

    private List<String> metrics() {
        return judge.api("teacher").get("/metrics").expect(200).text().lines().toList();
    }

    private static String refusal(Path file, StoreLocation target) {
        return assertThrows(InputException.class, () -> Backup.restore(file, target)).getMessage();
    }
}
