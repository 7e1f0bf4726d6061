package needle.grader.supervisor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import needle.grader.protocol.Event;
import needle.judge.Failure;
import needle.judge.Verdict;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;
import needle.testkit.run.Visibility;
import org.junit.jupiter.api.Test;

class WorkerHealthTest {
    private static final PlannedTest TEST = new PlannedTest("problem", "group", "test", Visibility.PUBLIC);

    private final WorkerHealth health = new WorkerHealth(TimeLimits.DEFAULT);

    @Test
    void aWrongAnswerOrASmallHeapKeepsTheWorker() {
        assertNull(causeAfter(tested(Verdict.WRONG_ANSWER, false)));
        assertNull(causeAfter(new Event.HeapInUse(96L << 20)));
    }

    @Test
    void aFaultAnExhaustedJvmOrAKeptHeapReplacesIt() {
        assertEquals(Event.Cause.FAULT, causeAfter(tested(Verdict.JUDGE_ERROR, false)));
        assertEquals(Event.Cause.EXHAUSTED, causeAfter(tested(Verdict.MEMORY_LIMIT, true)));
        assertEquals(Event.Cause.EXHAUSTED, causeAfter(new Event.HeapInUse(97L << 20)));
    }

    @Test
    void oneCallAndTheWholeSubmissionEachHaveALimit() {
        assertNull(causeAfter(new Event.TimeUsed(15_000, 15_000, 0)));
        assertEquals(Event.Cause.TIMED_OUT, causeAfter(new Event.TimeUsed(15_001, 1, 0)));
        assertNull(causeAfter(new Event.TimeUsed(0, 44_999, 0)));
        assertEquals(Event.Cause.SUBMISSION_TIMED_OUT, causeAfter(new Event.TimeUsed(0, 1, 0)));
    }

    @Test
    void picturesTakeNoneOfTheSubmissionsTime() {
        causeAfter(new Event.Illustrating(TEST));
        assertNull(causeAfter(new Event.TimeUsed(0, 60_000, 0)));
        assertEquals(Event.Cause.TIMED_OUT, causeAfter(new Event.TimeUsed(0, 1, 0)));
        causeAfter(new Event.Testing(TEST));
        assertNull(causeAfter(new Event.TimeUsed(0, 60_000, 0)));
    }

    @Test
    void futileCollectionsAreALackOfMemoryHoweverLongTheyTook() {
        assertNull(causeAfter(new Event.TimeUsed(0, 0, 10)));
        assertEquals(Event.Cause.OUT_OF_MEMORY, causeAfter(new Event.TimeUsed(99_000, 99_000, 11)));
    }

    @Test
    void aWorkerThatOnlyWaitsIsGivenUpUnlessItMakesProgress() {
        Event idle = new Event.TimeUsed(0, 0, 0);
        for (int i = 0; i < 4800; i++) {
            if (i == 2400) {
                causeAfter(new Event.Testing(TEST));
            }
            assertNull(causeAfter(idle));
        }
        assertEquals(Event.Cause.VANISHED, causeAfter(idle));
    }

    private Event.Cause causeAfter(Event event) {
        return health.review(event).map(Event.Lost::cause).orElse(null);
    }

    private static Event tested(Verdict verdict, boolean exhausted) {
        return new Event.Tested(TEST, TestOutcome.of(new Failure(verdict, "detail")), exhausted);
    }
}
