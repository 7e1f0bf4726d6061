package needle.grader.worker;

import java.io.Serializable;
import java.util.List;
import needle.grader.run.Outcome;
import needle.grader.run.PlannedTest;
import needle.grader.style.Violation;

/** What a worker sends. It announces each risky activity first, so that a hang or a crash can be traced to it. */
public sealed interface Event extends Serializable {
    /** Something that a submission can make hang or crash. */
    sealed interface Activity extends Event {
    }

    /** Every test there is, sent before any student code is read. */
    record Planned(List<PlannedTest> tests) implements Event {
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

    /** The findings in one problem's files. */
    record Styled(String problem, List<Violation> violations) implements Event {
    }

    /** None of the problem's tests can run: its class is missing or does not compile. */
    record Rejected(String problem, Outcome outcome) implements Event {
    }

    /** A test has ended. */
    record Tested(PlannedTest test, Outcome outcome) implements Event {
    }

    /** The job is done, and the worker can take another. */
    record Finished() implements Event {
    }

    /** The worker cannot go on. */
    record Lost(Cause cause, String detail) implements Event {
    }

    /** Why a worker was lost. It reports the first four itself; the supervisor notices the others. */
    enum Cause {
        /** The last test exhausted the JVM, or the last problem left too much in its heap. */
        WORN_OUT,
        OUT_OF_MEMORY,
        CRASHED,
        /** The grader or the course is at fault, whatever was running. */
        FAULT,
        TIMED_OUT,
        VANISHED
    }
}
