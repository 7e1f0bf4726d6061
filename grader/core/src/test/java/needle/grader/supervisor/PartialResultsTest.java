package needle.grader.supervisor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import needle.grader.protocol.Event;
import needle.grader.protocol.Event.Cause;
import needle.judge.Failure;
import needle.judge.Verdict;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;
import needle.testkit.run.Visibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Who answers for a lost worker. */
class PartialResultsTest {
    private static final PlannedTest FIRST = new PlannedTest("problem", "tables", "first", Visibility.PUBLIC);
    private static final PlannedTest SAME_GROUP = new PlannedTest("problem", "tables", "second", Visibility.HIDDEN);
    private static final PlannedTest OTHER_GROUP = new PlannedTest("problem", "answers", "third", Visibility.HIDDEN);

    private final PartialResults progress = new PartialResults(List.of(FIRST, SAME_GROUP, OTHER_GROUP), List.of());

    @ParameterizedTest
    @CsvSource({"OUT_OF_MEMORY, MEMORY_LIMIT", "CRASHED, RUNTIME_ERROR"})
    void aTestThatLosesTheWorkerCostsItsGroupAndTheRestGoOn(Cause cause, Verdict verdict) {
        lose(new Event.Testing(FIRST), cause);
        assertEquals(List.of(OTHER_GROUP), progress.remainingJob(List.of(), null, 17).tests());
        assertEquals(verdict, progress.results().outcomes().get(FIRST).verdict());
    }

    @Test
    void aFileThatHangsCheckstyleIsLeftOutNextTime() {
        lose(new Event.Styling("Slow.java"), Cause.TIMED_OUT);
        assertEquals(Set.of(), progress.remainingJob(List.of(), null, 17).unstylable());
        lose(new Event.Styling("Slow.java"), Cause.TIMED_OUT);
        assertEquals(Set.of("Slow.java"), progress.remainingJob(List.of(), null, 17).unstylable());
        assertEquals(3, progress.remainingJob(List.of(), null, 17).tests().size());
    }

    @Test
    void aFileIsBlamedForJavacOnlyWhenItsProblemIsCompiledAlone() {
        PlannedTest elsewhere = new PlannedTest("another", "tables", "first", Visibility.PUBLIC);
        PartialResults two = new PartialResults(List.of(FIRST, elsewhere), List.of());
        for (String path : List.of("Innocent.java", "Deep.java")) {
            two.note(new Event.Compiling(path));
            two.note(new Event.Lost(Cause.CRASHED, "detail"));
            assertEquals(List.of(FIRST), two.remainingJob(List.of(), null, 17).tests());
        }
        assertEquals(Set.of("Deep.java"), two.remainingJob(List.of(), null, 17).uncompilable());
    }

    @Test
    void aWorkerThatKeepsVanishingIsTheGradersFault() {
        lose(new Event.Testing(FIRST), Cause.VANISHED);
        lose(new Event.Testing(FIRST), Cause.VANISHED);
        assertFalse(progress.isComplete());
        lose(new Event.Testing(FIRST), Cause.VANISHED);
        assertAll(Verdict.JUDGE_ERROR);
    }

    @Test
    void aFaultIsNeverChargedToTheFileAtHand() {
        lose(new Event.Compiling("Innocent.java"), Cause.FAULT);
        assertEquals(3, progress.remainingJob(List.of(), null, 17).tests().size());
        lose(new Event.Compiling("Innocent.java"), Cause.FAULT);
        assertAll(Verdict.JUDGE_ERROR);
    }

    @Test
    void aResultThatNeverArrivesIsNoPass() {
        progress.remainingJob(List.of(), null, 17);
        assertTrue(progress.lacksAskedTest());
        assertFalse(progress.isComplete());
    }

    @Test
    void aTimeoutIsRetriedOnceAndItsResultIsProvisional() {
        lose(new Event.Testing(FIRST), Cause.TIMED_OUT);
        assertEquals(3, progress.remainingJob(List.of(), null, 17).tests().size());
        lose(new Event.Testing(FIRST), Cause.TIMED_OUT);

        assertEquals(List.of(OTHER_GROUP), progress.remainingJob(List.of(), null, 17).tests());
        assertEquals(Verdict.TIME_LIMIT, progress.results().outcomes().get(FIRST).verdict());
        assertTrue(progress.results().problem("problem").provisional());
    }

    @Test
    void afterFourFullHeapsEachFurtherOneEndsItsProblem() {
        List<PlannedTest> plan = Stream.of("a", "b", "c", "d", "e", "f")
                .map(group -> new PlannedTest("problem", group, group, Visibility.PUBLIC)).toList();
        PartialResults leaking = new PartialResults(plan, List.of());
        for (PlannedTest test : plan.subList(0, 5)) {
            assertFalse(leaking.isComplete());
            leaking.note(new Event.Testing(test));
            leaking.note(new Event.Lost(Cause.OUT_OF_MEMORY, "detail"));
        }
        assertEquals(Verdict.MEMORY_LIMIT, leaking.results().outcomes().get(plan.get(5)).verdict());
    }

    @ParameterizedTest
    @EnumSource(Cause.class)
    void aWorkerThatIsLostOverAPictureCostsNothing(Cause cause) {
        TestOutcome wrong = TestOutcome.of(new Failure(Verdict.WRONG_ANSWER, "detail"));
        progress.note(new Event.Tested(FIRST, wrong, false));
        for (int i = 0; i < 4; i++) {
            lose(new Event.Illustrating(FIRST), cause);
        }
        assertEquals(List.of(SAME_GROUP, OTHER_GROUP), progress.remainingJob(List.of(), null, 17).tests());
        assertEquals(wrong, progress.results().outcomes().get(FIRST));
    }

    private void lose(Event doing, Cause cause) {
        progress.note(doing);
        progress.note(new Event.Lost(cause, "detail"));
    }

    private void assertAll(Verdict verdict) {
        assertEquals(List.of(verdict, verdict, verdict),
                progress.results().outcomes().values().stream().map(TestOutcome::verdict).toList());
    }
}
