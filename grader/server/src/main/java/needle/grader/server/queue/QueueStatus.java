package needle.grader.server.queue;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import needle.grader.server.store.JobTable;
import needle.grader.server.store.NodeTable;
import needle.grader.server.store.SettingTable;
import needle.grader.server.store.Tables;

/** The queue, the nodes and the faults, as staff and Prometheus are shown them. */
public record QueueStatus(JobTable.Backlog backlog, Duration oldest, List<NodeState> nodes, long faults) {

    /** The obstacle says why it takes no jobs; it is null if it does. */
    public record NodeState(NodeTable.JudgeNode node, String obstacle) {
    }

    public static QueueStatus of(Tables tables, Instant now) {
        JobTable.Backlog backlog = tables.jobs().backlog();
        String wanted = tables.settings().get(SettingTable.Name.FINGERPRINT).orElse("");
        return new QueueStatus(backlog,
                backlog.oldest() == null ? Duration.ZERO : Duration.between(backlog.oldest(), now),
                tables.nodes().alive().stream().map(node -> new NodeState(node, node.fingerprint().equals(wanted)
                        ? null : NodePresence.difference(node.fingerprint(), wanted))).toList(),
                tables.faults().count());
    }

    /** Of the nodes that take jobs. */
    public int workers() {
        return nodes.stream().filter(each -> each.obstacle() == null).mapToInt(each -> each.node().workers()).sum();
    }

    /** In Prometheus's text format. The values are the whole store's, whichever server is asked. */
    public String metrics() {
        return metric("queue_length", "Submissions that are waiting or running.", backlog.uploads())
                + metric("rejudge_queue_length", "Submissions that wait to be rejudged.", backlog.rejudges())
                + metric("oldest_job_seconds", "Age of the oldest ungraded submission.", oldest.toSeconds())
                + metric("workers", "Workers on live nodes that take jobs.", workers())
                + metric("workers_busy", "Workers that hold a job.", backlog.running())
                + metric("nodes_mismatched", "Nodes whose course or version differs.",
                        nodes.stream().filter(each -> each.obstacle() != null).count())
                + metric("jobs_set_aside", "Jobs that failed too often and wait for staff.", backlog.setAside())
                + metric("faults_total", "Gradings that ended in a grader fault.", faults);
    }

    private static String metric(String name, String help, long value) {
        String type = name.endsWith("_total") ? "counter" : "gauge";
        return "# HELP needle_" + name + " " + help + "\n# TYPE needle_" + name + " " + type + "\nneedle_" + name + " "
                + value + "\n";
    }
}
