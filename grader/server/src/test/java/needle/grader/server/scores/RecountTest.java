package needle.grader.server.scores;

import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static needle.grader.server.SampleUploads.textOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.intake.Submission;
import needle.grader.server.TestJudge;
import needle.grader.server.assignments.Assignments;
import needle.grader.server.rules.ScoreMove;
import needle.grader.server.rules.UploadResult;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Tables;
import needle.testkit.base.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecountTest {
    @TempDir
    Path folder;

    @Test
    void whatIsGradedDuringARecountIsCountedTooAndNothingShowsBeforeTheEnd() {
        try (TestJudge judge = new TestJudge(folder)) {
            judge.assign();
            judge.graded("first", SKIPS_LAST_WINDOW);
            judge.graded("second", SKIPS_LAST_WINDOW);
            CourseStore store = judge.store();
            Recount recount = new Recount(store.database(), "week");
            Function<Tables, Boolean> tryOnce = tables -> {
                Terms before = Terms.read(store, tables, "week").get("week");
                tables.assignments().save(Assignments.sourceOf(tables, "week", "problems: {naive: 20}"), store.now());
                recount.survey(tables, before, Terms.read(store, tables, "week").get("week"));
                boolean isLast = recount.isNearlyDone(2);
                if (isLast) {
                    recount.finish(tables);
                }
                return isLast;
            };
            Supplier<List<String>> scores = () -> Stream.of("first", "second", "third").map(judge::points).toList();

            assertFalse(store.database().writeIf(tryOnce, made -> made));
            recount.work(false);
            judge.graded("first", RIGHT);
            judge.graded("third", RIGHT);
            assertEquals(List.of("10", "6", "10"), scores.get());
            assertTrue(store.database().writeIf(tryOnce, made -> made));
            assertEquals(List.of("20", "12", "20"), scores.get());
            assertEquals(List.of("first 10 → 20", "second 6 → 12", "third 10 → 20"),
                    recount.moves().map(ScoreMove::toString).sorted().toList());
        }
    }

    @Test
    void anAppliedRejudgeIsInForceEvenIfItsRowsWereNeverMoved() {
        try (TestJudge judge = new TestJudge(folder)) {
            judge.assign();
            long id = judge.graded("first", SKIPS_LAST_WINDOW);
            judge.rejudges().start("week");
            judge.gradeAll((submission, assignment, earlier) -> TestJudge.run(new Submission("",
                    List.of(new SourceFile("NaiveSearch.java", textOf(RIGHT)))), assignment, List.of()));
            // As if the process were killed just after the commit.
            judge.store().database().change(tables -> tables.assignments().endRejudge("week", true));
            assertEquals(10, judge.api("first").submission(id).at("/grade/score").asInt());
            judge.rejudges().start("week");
            judge.rejudges().cancel("week");
            assertEquals(10, judge.api("first").submission(id).at("/grade/score").asInt());
        }
    }

    @Test
    void aClassThatChangesGroupIsCountedOnceAndOutsideTheLock() {
        try (TestJudge judge = new TestJudge(folder)) {
            judge.assign("due: 2027-04-01");
            judge.extensions().setForGroup("week", "A", 1);
            judge.roster("login,name,group\nthird,Third Student,A");
            Stream.of("first", "second", "third").forEach(login -> judge.graded(login, RIGHT));
            Recount recount = new Recount(judge.store().database(), "week");
            for (boolean counted : List.of(false, true)) {
                judge.pass(Duration.ofSeconds(1));
                assertEquals(counted, judge.store().database().writeIf(tables -> {
                    Terms before = Terms.read(judge.store(), tables, "week").get("week");
                    tables.extensions().keepForWorkSoFar(tables.people().students(), judge.store().now());
                    recount.survey(tables, before, Terms.read(judge.store(), tables, "week").get("week"));
                    return recount.isNearlyDone(0);
                }, never -> false));
                recount.work(false);
            }
        }
    }

    @Test
    void anExtensionForALargeGroupIsCountedAsANewGenerationThatKeepsEveryoneElse() {
        try (TestJudge judge = new TestJudge(folder)) {
            judge.assign("timezone: UTC", "due: 2027-03-01 11:00", "closes: 2027-03-09 11:00", "latePenalty: 50");
            long id = judge.graded("third", RIGHT);
            judge.roster("login,name,group\n" + IntStream.range(0, 250).mapToObj(i -> "m" + i + ",Member,Large\n")
                    .collect(Collectors.joining()));
            judge.store().database().change(tables -> {
                Totals totals = new Totals(tables, judge.store().assignment(tables, "week"));
                UploadResult result = tables.results().of(id).orElseThrow();
                tables.people().all().stream().filter(person -> person.group().equals("Large")).forEach(person ->
                        totals.record(tables.uploads().add("week", person, TestJudge.START, "", RIGHT), result, false));
            });
            assertEquals(250, judge.extensions().setForGroup("week", "Large", 1).change().moves().size());
            assertEquals(List.of("10", "5"), List.of(judge.points("m249"), judge.points("third")));
            assertEquals(1, judge.read(tables -> tables.assignments().state("week")).orElseThrow().generation());
        }
    }
}
