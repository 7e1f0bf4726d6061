package needle.grader.server.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.store.JobTable;
import needle.grader.server.store.NodeTable;
import org.apache.commons.lang3.ThreadUtils;

/** db-scheduler, set up to hand this node's workers one turn after another. It starts paused. */
public final class TurnScheduler implements AutoCloseable {
    /** How soon an idle node notices an upload that another process took. */
    private static final Duration POLL = Duration.ofMillis(200);
    /** How long a worker rests after trouble, which leaves the turn to a healthier node. */
    private static final Duration REST = Duration.ofSeconds(2);

    private final TurnTaker taker;
    private final Scheduler scheduler;
    private final Set<Thread> busy = ConcurrentHashMap.newKeySet();
    private volatile boolean taking;
    private volatile boolean stopping;

    public TurnScheduler(TurnTaker taker) {
        this.taker = taker;
        int workers = taker.node().workers();
        CustomTask<Void> task = Tasks.custom(JobTable.TASK, Void.class)
                .onDeadExecution((dead, operations) -> {
                    JudgeLog.note("a job is taken back from " + dead.getExecution().pickedBy + ", which fell silent");
                    handBack(dead, operations);
                })
                .onFailure((failed, operations) -> {
                    failed.getCause().ifPresent(cause -> JudgeLog.note("a turn failed: " + JudgeLog.describe(cause)));
                    handBack(failed, operations);
                })
                .execute((instance, context) -> take(context.getExecution()));
        scheduler = Scheduler.create(taker.store().database().dataSource(), task)
                .schedulerName(new SchedulerName.Fixed(taker.node().name()))
                .jdbcCustomization(new MillisecondColumns())
                .threads(workers)
                .enablePriority()
                .pollingInterval(POLL).pollUsingFetchAndLockOnExecute(0.5, 3)
                .heartbeatInterval(NodeTable.HEARTBEAT).missedHeartbeatsLimit(NodeTable.MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(10))
                .build();
        scheduler.pause();
        scheduler.start();
    }

    public void setTakingJobs(boolean wanted) {
        taking = wanted;
        if (taking && !stopping) {
            scheduler.resume();
        } else {
            scheduler.pause();
        }
    }

    /** Looks at the queue now. */
    public void wake() {
        scheduler.triggerCheckForDueExecutions();
    }

    /** Breaks off the running jobs and hands them back, each to the place that it had. */
    @Override
    public void close() {
        stopping = true;
        scheduler.pause();
        synchronized (busy) {
            busy.forEach(Thread::interrupt);
        }
        scheduler.stop();
    }

    private CompletionHandler<Void> take(Execution execution) {
        try {
            takeUnlessStopping(new JobTable.Turn(Long.parseLong(execution.getId()), execution.version));
            wake();
            // The turn was ended in the transaction that stored the result.
            return (complete, operations) -> { };
        } catch (RuntimeException e) {
            JudgeLog.note("a job is handed back: " + (stopping ? "this node is stopping" : JudgeLog.describe(e)));
            return (complete, operations) -> {
                handBack(complete, operations);
                if (!stopping) {
                    ThreadUtils.sleepQuietly(REST);
                }
            };
        }
    }

    private void takeUnlessStopping(JobTable.Turn turn) {
        busy.add(Thread.currentThread());
        try {
            // db-scheduler goes on with the turns that it had fetched before it was paused.
            if (stopping || !taking) {
                throw new CancellationException("this node takes no jobs");
            }
            taker.take(turn);
        } finally {
            synchronized (busy) {
                busy.remove(Thread.currentThread());
                // Handing the turn back needs a connection, which an interrupted thread is not given.
                Thread.interrupted();
            }
        }
    }

    private static void handBack(ExecutionComplete complete, ExecutionOperations<Void> operations) {
        operations.reschedule(complete, complete.getExecution().executionTime);
    }

    /** db-scheduler has no dialect for SQLite. With times as numbers, one dialect serves both databases. */
    private static final class MillisecondColumns extends DefaultJdbcCustomization {
        MillisecondColumns() {
            super(true);
        }

        @Override
        public void setInstant(PreparedStatement statement, int index, Instant value) throws SQLException {
            statement.setObject(index, value == null ? null : value.toEpochMilli(), Types.BIGINT);
        }

        @Override
        public Instant getInstant(ResultSet row, String column) throws SQLException {
            long millis = row.getLong(column);
            return row.wasNull() ? null : Instant.ofEpochMilli(millis);
        }

        @Override
        public boolean supportsExplicitQueryLimitPart() {
            return true;
        }

        @Override
        public String getQueryLimitPart(int limit) {
            return " limit " + limit;
        }
    }
}
