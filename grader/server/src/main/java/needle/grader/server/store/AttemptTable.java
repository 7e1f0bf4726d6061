package needle.grader.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import needle.grader.server.rules.Attempt;
import needle.judge.Translated;

/** The attempts that were found in results. */
public record AttemptTable(Sql sql, Generation generation) {
    private static final String OF_PERSON = " from upload join attempt on attempt.upload = upload.id "
            + "where assignment = ? and person = ? and generation = ";
    private static final String COLUMNS = "select upload, received_at, was_set_aside, problem, version, score, steps";

    /**
     * One row.
     *
     * @param proposed whether it belongs to a rejudge that has not been applied
     * @param mistakes as the column keeps them
     */
    public record StoredAttempt(Attempt attempt, boolean proposed, String mistakes) {
        public static StoredAttempt of(Attempt attempt, boolean proposed, List<Translated> mistakes) {
            return new StoredAttempt(attempt, proposed, StoredJson.write(mistakes));
        }

        public StoredAttempt applied() {
            return new StoredAttempt(attempt, false, mistakes);
        }
    }

    public void add(List<StoredAttempt> rows) {
        sql.batch("insert into attempt values (?, " + generation.sql() + ", ?, ?, ?, ?, ?, ?)", rows,
                row -> new Object[] {row.attempt().upload(), generation.argument(), row.proposed(),
                    row.attempt().problem(), row.attempt().version(), row.attempt().score(), row.attempt().steps(),
                    row.mistakes()});
    }

    /** Not the proposed ones. */
    public List<Attempt> of(long person) {
        return of(person, 0, Long.MAX_VALUE);
    }

    public List<Attempt> of(long person, long firstUpload, long lastUpload) {
        return sql.list(AttemptTable::read,
                COLUMNS + OF_PERSON + generation.sql() + " and not proposed and upload.id between ? and ?",
                generation.assignment(), person, generation.argument(), firstUpload, lastUpload);
    }

    /** With the proposed ones. */
    public List<StoredAttempt> stored(long person) {
        return sql.list(row -> new StoredAttempt(read(row), row.getBoolean("proposed"), row.getString("mistakes")),
                COLUMNS + ", proposed, mistakes" + OF_PERSON + generation.sql(), generation.assignment(), person,
                generation.argument());
    }

    public void delete(Collection<Long> people) {
        sql.batch("delete from attempt where generation = " + generation.sql()
                + " and upload in (select id from upload where assignment = ? and person = ?)", people,
                person -> new Object[] {generation.argument(), generation.assignment(), person});
    }

    private static Attempt read(ResultSet row) throws SQLException {
        return new Attempt(row.getLong("upload"), Sql.instant(row, "received_at"), row.getString("problem"),
                row.getString("version"), Sql.points(row, "score"), Sql.nullable(row, "steps"),
                row.getBoolean("was_set_aside"));
    }
}
