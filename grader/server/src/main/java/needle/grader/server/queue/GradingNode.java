package needle.grader.server.queue;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import needle.grader.batch.Fingerprint;
import needle.grader.course.Kit;
import needle.grader.score.Grade;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.NodeTable;
import needle.grader.server.store.Secrets;
import needle.grader.supervisor.Isolation;
import needle.grader.supervisor.Sandbox;

/** This process's part in the queue: its workers, its turns and its heartbeat. */
public final class GradingNode implements AutoCloseable {
    private final WorkerPool workers;
    private final TurnScheduler scheduler;
    private final NodePresence presence;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    /** With no jobs it only keeps the heartbeat, and the sandbox may be null. */
    public GradingNode(CourseStore store, Sandbox sandbox, int jobs, boolean serves) {
        workers = new WorkerPool(store.course(), sandbox, jobs);
        try {
            NodeTable.JudgeNode node = new NodeTable.JudgeNode(name(), serves, jobs,
                    Kit.version() + " " + Fingerprint.ofCourse(store.course()));
            workers.awaitReady();
            scheduler = jobs == 0 ? null : new TurnScheduler(new TurnTaker(store, workers, node,
                    new Grade.Environment(Kit.version(), Runtime.version().feature(), sandbox.isolation().toString())));
            presence = new NodePresence(store.database(), node, jobs > 0 && sandbox.isolation() != Isolation.BUBBLEWRAP,
                    jobs == 0 ? ignored -> { } : scheduler::setTakingJobs);
            timer.scheduleWithFixedDelay(WorkerPriority::lower, 0, 2, TimeUnit.SECONDS);
        } catch (RuntimeException e) {
            workers.close();
            throw e;
        }
    }

    /** Null if it has no jobs. */
    public WorkerLender lender() {
        return scheduler == null ? null : workers;
    }

    /** Looks at the queue now. */
    public void wake() {
        if (scheduler != null) {
            scheduler.wake();
        }
    }

    @Override
    public void close() {
        if (scheduler != null) {
            scheduler.close();
        }
        timer.shutdownNow();
        presence.close();
        workers.close();
    }

    /** In containers every process may have the same host name and id, so a random part follows them. */
    private static String name() {
        String host;
        try {
            host = InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            host = "localhost";
        }
        return host + "/" + ProcessHandle.current().pid() + "/" + Secrets.create().substring(0, 4);
    }
}
