package needle.grader.server.store;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import needle.grader.base.InputException;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.jdbi.v3.core.ConnectionException;

/** A backup is a SQLite store in one file, whichever database it was taken from. */
public final class Backup {
    /** In an order that keeps references valid. The other tables describe running processes. */
    public static final List<String> TABLES = List.of("setting", "person", "credential", "assignment", "extension",
            "adjustment", "upload", "upload_file", "result", "attempt", "counted", "revision", "job", "fault",
            "audit");
    private static final List<String> NUMBERED = List.of("person", "adjustment", "upload", "job", "fault", "audit");
    private static final int BATCH_ROWS = 500;
    private static final int BATCH_BYTES = 8 << 20;
    /** PostgreSQL's driver holds this many rows at once, and an uploaded file may have 10 MiB. */
    private static final int FETCHED_ROWS = 4;

    private Backup() {
    }

    /** Copies one moment's state, while the judge goes on. The file appears only once it is whole. */
    public static void write(Database source, Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(file + " already exists. Choose another name, or delete it first.");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (!Files.isDirectory(folder)) {
            throw new InputException("There is no folder " + folder + ".");
        }
        ScratchStore.use(folder, "The backup " + file + " cannot be written: ", draft -> {
            try (Database target = Database.open(draft)) {
                source.snapshot(from -> target.write(to -> copy(from, to, source.location())));
            }
            // Out of WAL mode the file is whole by itself, and can be read from a read-only disk.
            try (Connection connection = draft.connections().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("pragma journal_mode = delete");
            }
            Files.move(draft.file(), file);
        });
    }

    /** Fills a store that is empty and not in use, all or nothing. The backup is not changed. */
    public static void restore(Path file, StoreLocation location) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("There is no file " + file + ".");
        }
        String complaint = "The backup " + file + " cannot be restored: ";
        ScratchStore.use(FileUtils.getTempDirectory().toPath(), complaint, copy -> {
            try (OutputStream out = Files.newOutputStream(copy.file())) {
                Files.copy(file, out);
            }
            int version = Schema.versionOf(copy);
            Schema.refuseIfNewer(version, file);
            if (version == 0) {
                throw new InputException(complaint + "it was not made by 'needle admin backup'.");
            }
            try (Database source = Database.open(copy); Database target = Database.open(location)) {
                source.snapshot(from -> target.write(to -> fill(from, to, copy, location)));
            }
        });
    }

    private static long fill(Tables from, Tables to, StoreLocation source, StoreLocation target) {
        List<NodeTable.JudgeNode> nodes = to.nodes().alive();
        if (!nodes.isEmpty()) {
            throw new InputException("The store " + target + " is in use by " + nodes.get(0).name() + ". Stop it.");
        }
        if (!to.people().all().isEmpty() || !to.assignments().all().isEmpty()) {
            throw new InputException("The store " + target + " is not empty. Restore into a new folder or database.");
        }
        to.sql().update("delete from setting");
        to.sql().update("delete from audit");
        long rows = copy(from, to, source);
        if (target instanceof StoreLocation.Postgres) {
            NUMBERED.forEach(table -> to.sql().number("select setval(pg_get_serial_sequence('" + table
                    + "', 'id'), coalesce(max(id), 0) + 1, false) from " + table));
        }
        return rows;
    }

    /** Returns the number of rows. */
    private static long copy(Tables from, Tables to, StoreLocation source) {
        long rows = 0;
        try (Statement reading = from.sql().handle().getConnection().createStatement()) {
            for (String table : TABLES) {
                if (source instanceof StoreLocation.Postgres) {
                    rows += copyByCursor(reading, table, to);
                } else {
                    rows += insert(reading.executeQuery("select * from " + table), table, to);
                }
            }
        } catch (SQLException e) {
            throw new ConnectionException(e);
        }
        to.jobs().askForTurns();
        return rows;
    }

    private static long copyByCursor(Statement reading, String table, Tables to) throws SQLException {
        reading.execute("declare rows_of_" + table + " cursor for select * from " + table);
        String fetch = "fetch " + (table.equals("upload_file") ? FETCHED_ROWS : BATCH_ROWS) + " from rows_of_" + table;
        long rows = 0;
        long fetched;
        do {
            fetched = insert(reading.executeQuery(fetch), table, to);
            rows += fetched;
        } while (fetched > 0);
        return rows;
    }

    private static long insert(ResultSet rows, String table, Tables to) throws SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        boolean[] isFlag = new boolean[columns.getColumnCount()];
        for (int i = 0; i < isFlag.length; i++) {
            isFlag[i] = columns.getColumnTypeName(i + 1).toLowerCase(Locale.ROOT).startsWith("bool");
        }
        String statement = "insert into " + table + " values (" + StringUtils.repeat("?", ", ", isFlag.length) + ")";
        long count = 0;
        long bytes = 0;
        try (rows; PreparedStatement insert = to.sql().handle().getConnection().prepareStatement(statement)) {
            while (rows.next()) {
                for (int i = 0; i < isFlag.length; i++) {
                    Object value = isFlag[i] ? rows.getBoolean(i + 1) : rows.getObject(i + 1);
                    bytes += value instanceof byte[] content ? content.length : 0;
                    insert.setObject(i + 1, value);
                }
                insert.addBatch();
                if (++count % BATCH_ROWS == 0 || bytes > BATCH_BYTES) {
                    insert.executeBatch();
                    bytes = 0;
                }
            }
            insert.executeBatch();
        }
        return count;
    }
}
