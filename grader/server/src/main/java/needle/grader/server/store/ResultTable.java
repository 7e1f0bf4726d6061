package needle.grader.server.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import needle.grader.server.rules.Attempt;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadResult;
import needle.judge.Translated;

/** Results, at most one for each upload, and the attempts in them: either those in force or the proposed ones. */
public record ResultTable(Sql sql, boolean proposed) {
    private static final String ATTEMPTS = """
            select attempt.upload, received_at, problem, version, score, steps
            from upload join attempt on attempt.upload = upload.id
            where assignment = ? and person = ? and proposed = ? and upload.id between ? and ?""";
    private static final String OF_ASSIGNMENT = " and upload in (select id from upload where assignment = ?)";

    public void add(Upload upload, UploadResult result) {
        sql.update("insert into result values (?, ?, ?)", upload.id(), proposed, StoredJson.pack(result));
    }

    public Optional<UploadResult> of(long upload) {
        return sql.first(row -> row.getBytes(1), "select content from result where upload = ? and proposed = ?",
                upload, proposed).map(StoredJson::unpack);
    }

    public void addAttempt(Attempt attempt, List<Translated> mistakes) {
        sql.update("insert into attempt values (?, ?, ?, ?, ?, ?, ?)", attempt.upload(), proposed, attempt.problem(),
                attempt.version(), attempt.score(), attempt.steps(), StoredJson.write(mistakes));
    }

    public List<Attempt> attempts(String assignment, long person) {
        return attempts(assignment, person, 0, Long.MAX_VALUE);
    }

    public List<Attempt> attempts(String assignment, long person, long firstUpload, long lastUpload) {
        return sql.list(row -> new Attempt(row.getLong("upload"), Sql.instant(row, "received_at"),
                row.getString("problem"), row.getString("version"), Sql.points(row, "score"),
                Sql.nullable(row, "steps")), ATTEMPTS, assignment, person, proposed, firstUpload, lastUpload);
    }

    /** The ids of the uploads that have a result here. */
    public Set<Long> uploads(String assignment) {
        return Set.copyOf(sql.list(row -> row.getLong(1),
                "select upload from result where proposed = ?" + OF_ASSIGNMENT, proposed, assignment));
    }

    public void deleteAttempts(String assignment) {
        sql.update("delete from attempt where proposed = ?" + OF_ASSIGNMENT, proposed, assignment);
    }

    public void deleteAll(String assignment) {
        deleteAttempts(assignment);
        sql.update("delete from result where proposed = ?" + OF_ASSIGNMENT, proposed, assignment);
    }

    /** Puts each proposed result in force, in place of the one that its upload had. */
    public void applyProposed(String assignment) {
        for (String table : List.of("attempt", "result")) {
            sql.update("delete from " + table + " where not proposed and upload in (select upload from result "
                    + "where proposed" + OF_ASSIGNMENT + ")", assignment);
            sql.update("update " + table + " set proposed = false where proposed" + OF_ASSIGNMENT, assignment);
        }
    }
}
