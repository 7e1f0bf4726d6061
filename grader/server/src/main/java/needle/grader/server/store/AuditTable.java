package needle.grader.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import needle.grader.server.rules.Change;

/** What staff did. Rows are only ever added. */
public record AuditTable(Sql sql) {
    private static final int LONGEST_LISTED = 100_000;


    /** The things that are recorded. */
    public enum Action {
        ROSTER, LINK, TOKEN, REMOVE, READMIT, ASSIGNMENT, DELETE, EXTENSION, ADJUSTMENT, RELEASE, WITHHOLD,
        REJUDGE_START, REJUDGE_APPLY, REJUDGE_CANCEL, RETRY, RETRY_GRADED, RENAME, HIDE, SHOW, ADJUSTMENT_UNDO;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One thing that was done.
     *
     * @param assignment empty if the action concerns none, or all
     * @param change null where a list leaves a long one out
     */
    public record AuditRecord(long id, Instant at, String actor, Action action, String assignment, String detail,
            Change change) {
    }

    /** For what changes no value. */
    public void add(Instant at, String actor, Action action, String detail) {
        add(new AuditRecord(0, at, actor, action, "", detail, Change.NONE), null);
    }

    /** Returns the id that it is given. The request is null unless a form asked for it. */
    public long add(AuditRecord record, String request) {
        return sql.insert("insert into audit (happened_at, actor, action, assignment, detail, changes, request) "
                + "values (?, ?, ?, ?, ?, ?, ?)", record.at(), record.actor(), record.action(), record.assignment(),
                record.detail(), StoredJson.write(record.change()), request);
    }

    /** The newest first, from just before the record with this id. */
    public List<AuditRecord> before(long id, int limit) {
        return sql.list(AuditTable::read, "select id, happened_at, actor, action, assignment, detail, case when "
                + "length(changes) > ? then '' else changes end as changes from audit where id < ? "
                + "order by id desc limit ?", LONGEST_LISTED, id, limit);
    }

    /** The oldest first. */
    public List<AuditRecord> after(long id, String assignment) {
        return sql.list(AuditTable::read, "select * from audit where id > ? and assignment = ? order by id", id,
                assignment);
    }

    public Optional<AuditRecord> byId(long id) {
        return sql.first(AuditTable::read, "select * from audit where id = ?", id);
    }

    public Optional<AuditRecord> byRequest(String request) {
        return sql.first(AuditTable::read, "select * from audit where request = ?", request);
    }

    /** 0 if there is no record. */
    public long lastId() {
        return sql.number("select max(id) from audit");
    }

    private static AuditRecord read(ResultSet row) throws SQLException {
        String json = row.getString("changes");
        Change change = json == null ? Change.NONE : json.isEmpty() ? null : StoredJson.read(json, Change.class);
        return new AuditRecord(row.getLong("id"), Sql.instant(row, "happened_at"), row.getString("actor"),
                Action.valueOf(row.getString("action")), row.getString("assignment"), row.getString("detail"), change);
    }
}
