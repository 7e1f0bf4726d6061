package needle.grader.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadFile;

/** What was handed in. Files and times of receipt are never updated. */
public record UploadTable(Sql sql) {

    public Upload add(String assignment, Person person, Instant receivedAt, String hash, List<UploadFile> files) {
        long id = sql.insert("insert into upload (assignment, person, received_at, hash, bytes) values (?, ?, ?, ?, ?)",
                assignment, person.id(), receivedAt, hash,
                files.stream().mapToLong(file -> file.content().length).sum());
        for (int i = 0; i < files.size(); i++) {
            sql.update("insert into upload_file values (?, ?, ?, ?)", id, i, files.get(i).name(),
                    files.get(i).content());
        }
        return new Upload(id, assignment, person.id(), receivedAt.truncatedTo(ChronoUnit.MILLIS), hash, false);
    }

    public Optional<Upload> byId(long id) {
        return sql.first(UploadTable::read, "select * from upload where id = ?", id);
    }

    /** The newest first, from just before the upload with this id. */
    public List<Upload> before(long id, String assignment, long person, int limit) {
        return sql.list(UploadTable::read,
                "select * from upload where assignment = ? and person = ? and id < ? order by id desc limit ?",
                assignment, person, id, limit);
    }

    public List<Upload> all(String assignment) {
        return sql.list(UploadTable::read, "select * from upload where assignment = ? order by id", assignment);
    }

    public Optional<Upload> first(String assignment) {
        return byId(sql.number("select min(id) from upload where assignment = ?", assignment));
    }

    /** The ids of all who uploaded something. */
    public Set<Long> senders(String assignment) {
        return Set.copyOf(sql.list(row -> row.getLong(1), "select distinct person from upload where assignment = ?",
                assignment));
    }

    public List<UploadFile> files(Upload upload) {
        return sql.list(row -> new UploadFile(row.getString(1), Objects.requireNonNullElse(row.getBytes(2),
                new byte[0])), "select name, content from upload_file where upload = ? order by ordinal", upload.id());
    }

    public long countSince(Person person, Instant since) {
        return sql.number("select count(*) from upload where person = ? and received_at > ?", person.id(), since);
    }

    public long bytesSince(Person person, Instant since) {
        return sql.number("select sum(bytes) from upload where person = ? and received_at > ?", person.id(), since);
    }

    private static Upload read(ResultSet row) throws SQLException {
        return new Upload(row.getLong("id"), row.getString("assignment"), row.getLong("person"),
                Sql.instant(row, "received_at"), row.getString("hash"), row.getBoolean("was_set_aside"));
    }
}
