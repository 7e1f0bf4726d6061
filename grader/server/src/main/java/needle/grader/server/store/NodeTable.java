package needle.grader.server.store;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The nodes: the {@code serve} and {@code work} processes that use this store. */
public record NodeTable(Sql sql) {
    /** How often a node says that it is alive, and that its jobs are. */
    public static final Duration HEARTBEAT = Duration.ofSeconds(3);
    /** After this many missed heartbeats it is taken for dead. */
    public static final int MISSED_HEARTBEATS = 5;

    /** The fingerprint is its version of Needle, a space, and a hash of its course and its code. */
    public record JudgeNode(String name, boolean serves, int workers, String fingerprint) {
    }

    public void beat(JudgeNode node) {
        sql.update("delete from node where name = ? or seen_at < ?", node.name(), deadBefore());
        sql.update("insert into node values (?, ?, ?, ?, ?)", node.name(), node.serves(), node.workers(),
                 node.fingerprint(), Instant.now());
    }

    /** Notes that this node grades without bubblewrap. */
    public void markPlain(JudgeNode node) {
        sql.update("delete from plain_node where name = ? or name not in (select name from node)", node.name());
        sql.update("insert into plain_node values (?)", node.name());
    }

    /** The names of the live nodes that grade without bubblewrap. */
    public List<String> plain() {
        return sql.list(row -> row.getString(1),
                "select name from node join plain_node using (name) where seen_at >= ? order by name", deadBefore());
    }

    public void leave(JudgeNode node) {
        sql.update("delete from node where name = ?", node.name());
    }

    public List<JudgeNode> alive() {
        return sql.list(row -> new JudgeNode(row.getString("name"), row.getBoolean("serves"), row.getInt("workers"),
                 row.getString("fingerprint")),
                "select * from node where seen_at >= ? order by name", deadBefore());
    }

    private static Instant deadBefore() {
        return Instant.now().minus(HEARTBEAT.multipliedBy(MISSED_HEARTBEATS));
    }
}
