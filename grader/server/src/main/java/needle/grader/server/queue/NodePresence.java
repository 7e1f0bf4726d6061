package needle.grader.server.queue;

import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.store.Database;
import needle.grader.server.store.NodeTable;
import needle.grader.server.store.SettingTable;
import needle.grader.server.store.Tables;
import org.apache.commons.lang3.StringUtils;

/**
 * Tells the store that this node is alive, and finds out whether it may grade. All who grade must have the same course
 * and version, or a score would depend on who took the job. The servers decide which: once no live server has the
 * store's fingerprint, a server puts its own there. So to upgrade is to restart.
 */
public final class NodePresence implements AutoCloseable {
    private final Database database;
    private final NodeTable.JudgeNode node;
    private final boolean plain;
    private final Consumer<Boolean> mayGrade;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private Boolean matched;

    /** A plain node grades without bubblewrap. The listener is told at once, and whenever the answer changes. */
    public NodePresence(Database database, NodeTable.JudgeNode node, boolean plain, Consumer<Boolean> mayGrade) {
        this.plain = plain;
        this.database = database;
        this.node = node;
        this.mayGrade = mayGrade;
        beat();
        long period = NodeTable.HEARTBEAT.toMillis();
        timer.scheduleWithFixedDelay(this::beat, period, period, TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void close() {
        timer.shutdownNow();
        try {
            database.change(tables -> tables.nodes().leave(node));
        } catch (RuntimeException e) {
            JudgeLog.note("the store was not told that this node stops: " + Database.causeOf(e));
        }
    }

    /** How the two fingerprints differ. Each is a version, a space and a hash. */
    static String difference(String own, String wanted) {
        String ownVersion = StringUtils.substringBefore(own, ' ');
        String wantedVersion = StringUtils.substringBefore(wanted, ' ');
        return ownVersion.equals(wantedVersion)
                ? "its course (problems, tests or reference) or its build of Needle differs from the server's"
                : "it runs Needle " + ownVersion + ", and the server runs " + wantedVersion;
    }

    private synchronized void beat() {
        if (timer.isShutdown()) {
            return;
        }
        try {
            String wanted = database.write(this::register);
            boolean matches = wanted.equals(node.fingerprint());
            if (matched == null || matched != matches) {
                if (node.workers() > 0) {
                    JudgeLog.note(node.name() + (matches ? " takes jobs, " + node.workers() + " at a time"
                            : " takes no jobs: " + difference(node.fingerprint(), wanted)));
                }
                matched = matches;
                mayGrade.accept(matches);
            }
        } catch (RuntimeException e) {
            JudgeLog.note("the store cannot be written: " + Database.causeOf(e));
        }
    }

    private String register(Tables tables) {
        tables.nodes().beat(node);
        if (plain) {
            tables.nodes().markPlain(node);
        }
        Optional<String> stored = tables.settings().get(SettingTable.Name.FINGERPRINT);
        if (stored.isPresent() && (!node.serves() || tables.nodes().alive().stream()
                .anyMatch(other -> other.serves() && other.fingerprint().equals(stored.get())))) {
            return stored.get();
        }
        tables.settings().put(SettingTable.Name.FINGERPRINT, node.fingerprint());
        return node.fingerprint();
    }
}
