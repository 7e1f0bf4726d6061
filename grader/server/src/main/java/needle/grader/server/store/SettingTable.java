package needle.grader.server.store;

import java.util.Optional;

/** Single values that all of a store's processes share. */
public record SettingTable(Sql sql) {

    /** The settings. */
    public enum Name {
        /** Where the judge was last served. {@code needle admin} makes its links with it. */
        PUBLIC_URL,
        /** The course and the version that a node must have to take jobs. */
        FINGERPRINT
    }

    public Optional<String> get(Name name) {
        return sql.first(row -> row.getString(1), "select content from setting where name = ?", name);
    }

    public void put(Name name, String content) {
        sql.update("insert into setting values (?, ?) on conflict (name) do update set content = excluded.content",
                name, content);
    }
}
