package needle.grader.worker;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import needle.grader.protocol.Event;
import needle.testkit.run.ProblemRun;

/** Tells the supervisor how much processor time a job is taking, from a thread that student code cannot hold up. */
final class TimeReporter {
    private static final long PERIOD_MILLIS = 250;

    private final SupervisorConnection supervisor;
    private volatile boolean working;
    private volatile int activitiesBegun;

    TimeReporter(SupervisorConnection supervisor) {
        this.supervisor = supervisor;
        Thread thread = new Thread(this::report, "time-reporter");
        thread.setDaemon(true);
        thread.start();
    }

    /** An idle worker stays silent, since nobody is reading. */
    void setWorking(boolean nowWorking) {
        working = nowWorking;
        activitiesBegun++;
    }

    void beginActivity() {
        activitiesBegun++;
    }

    private void report() {
        JvmUsage usage = new JvmUsage();
        int lastMark = 0;
        long activityMillis = 0;
        while (true) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PERIOD_MILLIS));
            try {
                int mark = activitiesBegun + ProblemRun.callsBegun();
                long added = usage.addedMillis();
                activityMillis = mark == lastMark ? activityMillis + added : 0;
                lastMark = mark;
                if (working) {
                    supervisor.send(new Event.TimeUsed(activityMillis, added, usage.futileCollections()));
                }
            } catch (OutOfMemoryError heapIsFull) {
                // The thread that filled the heap is about to fail too, and its failure is the one to report.
            }
        }
    }
}
