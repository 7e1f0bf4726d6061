package needle.grader.supervisor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Set;
import needle.grader.course.Visibility;
import needle.grader.run.Outcome;
import needle.grader.run.PlannedTest;
import needle.grader.worker.Event;
import needle.grader.worker.Event.Cause;
import needle.judge.Language;
import needle.judge.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who answers for a lost worker. */
class ProgressTest {
    private static final PlannedTest FIRST = new PlannedTest("problem", "tables", "first", Visibility.PUBLIC);
    private static final PlannedTest SAME_GROUP = new PlannedTest("problem", "tables", "second", Visibility.HIDDEN);
    private static final PlannedTest OTHER_GROUP = new PlannedTest("problem", "answers", "third", Visibility.HIDDEN);

    private final Progress progress = new Progress(List.of(FIRST, SAME_GROUP, OTHER_GROUP), Language.EN);

    @ParameterizedTest
    @CsvSource({"TIMED_OUT, TIME_LIMIT", "OUT_OF_MEMORY, MEMORY_LIMIT", "CRASHED, RUNTIME_ERROR"})
    void aTestThatLosesTheWorkerCostsItsGroupAndTheRestGoOn(Cause cause, Verdict verdict) {
        lose(new Event.Testing(FIRST), cause);
        assertEquals(List.of(OTHER_GROUP), progress.remainingJob(List.of(), 1).tests());
        assertEquals(verdict, progress.results().outcomes().get(FIRST).verdict());
    }

    @Test
    void aFileThatHangsCheckstyleIsLeftOutNextTime() {
        lose(new Event.Styling("Slow.java"), Cause.TIMED_OUT);
        assertEquals(Set.of("Slow.java"), progress.remainingJob(List.of(), 1).unstylable());
        assertEquals(3, progress.remainingJob(List.of(), 1).tests().size());
    }

    @Test
    void aFileIsBlamedForJavacOnlyWhenItsProblemIsCompiledAlone() {
        PlannedTest elsewhere = new PlannedTest("another", "tables", "first", Visibility.PUBLIC);
        Progress two = new Progress(List.of(FIRST, elsewhere), Language.EN);
        for (String path : List.of("Innocent.java", "Deep.java")) {
            two.note(new Event.Compiling(path));
            two.note(new Event.Lost(Cause.CRASHED, "detail"));
            assertEquals(List.of(FIRST), two.remainingJob(List.of(), 1).tests());
        }
        assertEquals(Set.of("Deep.java"), two.remainingJob(List.of(), 1).uncompilable());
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
        assertAll(Verdict.JUDGE_ERROR);
    }

    @Test
    void aResultThatNeverArrivesIsNoPass() {
        progress.remainingJob(List.of(), 1);
        progress.note(new Event.Finished());
        assertAll(Verdict.JUDGE_ERROR);
    }

    private void lose(Event doing, Cause cause) {
        progress.note(doing);
        progress.note(new Event.Lost(cause, "detail"));
    }

    private void assertAll(Verdict verdict) {
        assertEquals(List.of(verdict, verdict, verdict),
                progress.results().outcomes().values().stream().map(Outcome::verdict).toList());
    }
}
