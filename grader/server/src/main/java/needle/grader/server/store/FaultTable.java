package needle.grader.server.store;

import java.time.Instant;
import java.util.List;

/** Each time that grading a job failed through no fault of its author. */
public record FaultTable(Sql sql) {

    /** One such time. */
    public record Fault(Instant at, long upload, String node, String detail) {
    }

    public void add(Fault fault) {
        sql.update("insert into fault (happened_at, upload, node, detail) values (?, ?, ?, ?)", fault.at(),
                fault.upload(), fault.node(), fault.detail());
    }

    public List<Fault> latest(int limit) {
        return sql.list(row -> new Fault(Sql.instant(row, "happened_at"), row.getLong("upload"), row.getString("node"),
                row.getString("detail")), "select * from fault order by id desc limit ?", limit);
    }

    public long count() {
        return sql.number("select count(*) from fault");
    }
}
