package needle.grader.server.store;

import java.time.Instant;
import java.util.List;
import java.util.Locale;

/** What staff did. Rows are only ever added. */
public record AuditTable(Sql sql) {

    /** The things that are recorded. */
    public enum Action {
        ROSTER, LINK, TOKEN, REMOVE, READMIT, ASSIGNMENT, DELETE, EXTENSION, ADJUSTMENT, RELEASE, WITHHOLD,
        REJUDGE_START, REJUDGE_APPLY, REJUDGE_CANCEL, RETRY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The assignment is empty if the action concerns none. */
    public record AuditRecord(long id, Instant at, String actor, Action action, String assignment, String detail) {
    }

    public void add(Instant at, String actor, Action action, String assignment, String detail) {
        sql.update("insert into audit (happened_at, actor, action, assignment, detail) values (?, ?, ?, ?, ?)", at,
                actor, action, assignment, detail);
    }

    /** The newest first, from just before the record with this id. */
    public List<AuditRecord> before(long id, int limit) {
        return sql.list(row -> new AuditRecord(row.getLong("id"), Sql.instant(row, "happened_at"),
                row.getString("actor"), Action.valueOf(row.getString("action")), row.getString("assignment"),
                row.getString("detail")), "select * from audit where id < ? order by id desc limit ?", id, limit);
    }
}
