package needle.grader.protocol;

import java.io.Serializable;
import java.util.List;
import needle.judge.Demonstration;
import needle.judge.Drawing;
import needle.judge.LineShare;
import needle.judge.Translated;
import needle.testkit.guard.ForbiddenCall;
import needle.testkit.run.Measurements;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;
import needle.testkit.style.Violation;

/**
 * What a worker sends. It announces each risky activity first, so that a hang or a crash can be traced to it. It only
 * reports: whether it is fit to go on is for the supervisor to say.
 */
public sealed interface Event extends Serializable {
    /** Whether the worker is now busy with pictures, which have no part in a grade. */
    default boolean isAboutPictures() {
        return this instanceof Illustrating || this instanceof Illustrated;
    }

    /** Something that a submission can make hang or crash. */
    sealed interface Activity extends Event {
    }

    /** The worker has graded a known solution rightly, and takes requests. */
    record Ready() implements Event {
    }

    /**
     * What a problem consists of, found from the reference and so before any student code is read.
     *
     * @param tests the public ones first
     * @param signatures the reference's public members, as they are declared
     * @param unknownBans forbidden calls that the JDK does not have, so that forbidding them does nothing
     */
    record Planned(List<PlannedTest> tests, List<String> signatures, List<ForbiddenCall> unknownBans)
            implements Event {
    }

    /** The answer to {@link Request.Measure}. */
    record Measured(Measurements reference) implements Event {
    }

    /** javac has turned to this file. */
    record Compiling(String path) implements Activity {
    }

    /** Checkstyle has turned to this file. */
    record Styling(String path) implements Activity {
    }

    /** This test has begun. */
    record Testing(PlannedTest test) implements Activity {
    }

    /**
     * How the sources were read for one problem.
     *
     * @param attempted false if its class is absent or still a stub
     * @param ambiguity why there are several readings; null if there is one
     */
    record Read(String problem, boolean attempted, List<Translated> assumptions, Translated ambiguity)
            implements Event {
    }

    /** A problem's class has compiled. The hash is of the problem's id and all the files that the class needs. */
    record Built(String problem, String sourceHash, List<String> sourcePaths, List<Violation> violations)
            implements Event {
    }

    /** A problem's sources have one of the job's known hashes. */
    record Unchanged(String problem) implements Event {
    }

    /** None of the problem's tests can run: its class is missing or does not compile. */
    record Rejected(String problem, TestOutcome outcome) implements Event {
    }

    /** A test has ended. The JVM is exhausted if its heap or stack ran out on the way. */
    record Tested(PlannedTest test, TestOutcome outcome, boolean jvmExhausted) implements Event {
    }

    /** The problem's tests have all ended, and this one is being explained. Nothing that follows can fail it. */
    record Illustrating(PlannedTest test) implements Activity {
    }

    /** What came of that. */
    record Illustrated(PlannedTest test, List<Drawing<Translated>> drawings, List<LineShare> profile) implements Event {
    }

    /** The answer to {@link Request.Example} and {@link Request.Comparison}. {@link Finished} follows it. */
    record Demonstrated(Demonstration demonstration) implements Event {
    }

    /** What is still in the heap after a problem, when that is enough to be worth a collection. */
    record HeapInUse(long bytes) implements Event {
    }

    /**
     * Sent a few times a second during a job. Both times are processor time, without the garbage collector's.
     *
     * @param activityMillis spent on the current file, or on the current call of student code
     * @param addedMillis spent since the last report
     * @param futileCollections how many full collections in a row have left the heap nearly full
     */
    record TimeUsed(long activityMillis, long addedMillis, long futileCollections) implements Event {
    }

    /** The job is done. */
    record Finished() implements Event {
    }

    /** The worker cannot go on. */
    record Lost(Cause cause, String detail) implements Event {
    }

    /** Why a worker was lost. */
    enum Cause {
        /** The last test ran out of heap or stack, or the last problem left too much in the heap. */
        EXHAUSTED,
        OUT_OF_MEMORY,
        CRASHED,
        /** The grader or the course is at fault, whatever was running. */
        FAULT,
        /** One file or call has used up its processor time. */
        TIMED_OUT,
        /** The submission as a whole has used up its processor time. */
        SUBMISSION_TIMED_OUT,
        /** The process was killed from outside, or fell silent. */
        VANISHED
    }
}
