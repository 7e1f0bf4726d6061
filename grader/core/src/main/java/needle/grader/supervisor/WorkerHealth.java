package needle.grader.supervisor;

import java.time.Duration;
import java.util.Optional;
import needle.grader.protocol.Event;
import needle.grader.protocol.Event.Cause;
import needle.judge.Verdict;

/** The one place that decides whether a worker may go on. It follows the events of one submission. */
final class WorkerHealth {
    /** A working worker reports several times a second, however busy the machine is. */
    static final Duration LONGEST_SILENCE = Duration.ofMinutes(5);

    /** The worker's own data takes about half of this. */
    private static final long MAX_RETAINED_BYTES = 96L << 20;
    /** Code that waits for ever uses no processor time. This many reports take at least ten minutes. */
    private static final int MAX_IDLE_REPORTS = 2400;
    /** A JVM whose heap is nearly full can collect for minutes before it gives up. */
    private static final int MAX_FUTILE_COLLECTIONS = 10;

    private final TimeLimits limits;
    private long usedMillis;
    private long drawingMillis;
    private boolean drawing;
    private int idleReports;

    WorkerHealth(TimeLimits limits) {
        this.limits = limits;
    }

    /** Why the worker has to be replaced after this event, if it has to. */
    Optional<Event.Lost> review(Event event) {
        if (event instanceof Event.TimeUsed time) {
            return review(time);
        }
        idleReports = 0;
        drawing = event.isAboutPictures();
        if (event instanceof Event.Lost lost) {
            return Optional.of(lost);
        } else if (event instanceof Event.Tested tested && tested.outcome().verdict() == Verdict.JUDGE_ERROR) {
            return lost(Cause.FAULT, tested.test().id() + ": " + tested.outcome().message().en());
        } else if (event instanceof Event.Tested tested && tested.jvmExhausted()) {
            return lost(Cause.EXHAUSTED, "the heap or the stack ran out");
        } else if (event instanceof Event.HeapInUse heap && heap.bytes() > MAX_RETAINED_BYTES) {
            return lost(Cause.EXHAUSTED, (heap.bytes() >> 20) + " MiB of the heap are still in use");
        }
        return Optional.empty();
    }

    private Optional<Event.Lost> review(Event.TimeUsed time) {
        // Pictures have an allowance of their own, so that they cannot take a later problem's time.
        usedMillis += drawing ? 0 : time.addedMillis();
        drawingMillis += drawing ? time.addedMillis() : 0;
        if (time.futileCollections() > MAX_FUTILE_COLLECTIONS) {
            return lost(Cause.OUT_OF_MEMORY, time.futileCollections() + " collections left the heap nearly full");
        } else if (time.activityMillis() > limits.activity().toMillis()) {
            return lost(Cause.TIMED_OUT, "one call or file took " + time.activityMillis() + " ms of processor time");
        } else if (drawing && drawingMillis > limits.submission().toMillis()) {
            return lost(Cause.TIMED_OUT, "the pictures took " + drawingMillis + " ms of processor time");
        } else if (usedMillis > limits.submission().toMillis()) {
            return lost(Cause.SUBMISSION_TIMED_OUT, "the submission took " + usedMillis + " ms of processor time");
        }
        return ++idleReports > MAX_IDLE_REPORTS ? lost(Cause.VANISHED, "it makes no progress") : Optional.empty();
    }

    private static Optional<Event.Lost> lost(Cause cause, String detail) {
        return Optional.of(new Event.Lost(cause, detail));
    }
}
