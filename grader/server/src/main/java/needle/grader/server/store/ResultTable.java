package needle.grader.server.store;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadResult;

/** Results: for each upload at most one in force, and one that a rejudge proposes. */
public record ResultTable(Sql sql) {
    public void add(Upload upload, UploadResult result, boolean proposed) {
        sql.update("insert into result values (?, ?, ?)", upload.id(), proposed, StoredJson.pack(result));
        sql.update("""
                insert into revision values (?, ?, 1)
                on conflict (assignment, person) do update set results = revision.results + 1""",
                upload.assignment(), upload.person());
    }

    /** The one in force. Once a rejudge is applied that is the proposed one, even before its row has been moved. */
    public Optional<UploadResult> of(long upload) {
        return first("""
                select content from result where upload = ? and (not proposed or (select rejudge_applied
                    from upload join assignment on assignment.id = upload.assignment where upload.id = ?))
                order by proposed desc limit 1""", upload, upload);
    }

    public Optional<UploadResult> proposedFor(long upload) {
        return first("select content from result where upload = ? and proposed", upload);
    }

    /** The ids of this person's uploads that have a proposed result. */
    public Set<Long> rejudged(String assignment, long person) {
        return Set.copyOf(sql.list(row -> row.getLong(1), """
                select id from upload join result on result.upload = upload.id
                where assignment = ? and person = ? and proposed""", assignment, person));
    }

    /** By the id of everyone who has a result, a number that rises with each new one. */
    public Map<Long, Long> revisions(String assignment) {
        return sql.list(row -> Map.entry(row.getLong(1), row.getLong(2)),
                "select person, results from revision where assignment = ?", assignment).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private Optional<UploadResult> first(String query, Object... arguments) {
        return sql.first(row -> row.getBytes(1), query, arguments).map(StoredJson::unpack);
    }
}
