package needle.grader.server.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import needle.grader.base.InputException;
import org.flywaydb.core.Flyway;

/** Creates a store's tables, or brings them up to date. */
final class Schema {
    /** The number of the last migration. */
    static final int VERSION = 2;

    private Schema() {
    }

    /** Refuses a store from a newer Needle before it writes anything. */
    static synchronized void prepare(StoreLocation location) throws IOException, SQLException {
        if (!(location instanceof StoreLocation.Sqlite sqlite)) {
            migrate(location);
            return;
        }
        Path folder = sqlite.file().toAbsolutePath().getParent();
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            keepPrivate(folder, "rwx------");
        }
        // Flyway has no lock of its own on SQLite, and two commands may well start together.
        try (FileChannel lock = FileChannel.open(folder.resolve("needle.lock"), StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            lock.lock();
            if (Files.notExists(sqlite.file())) {
                keepPrivate(Files.createFile(sqlite.file()), "rw-------");
            }
            migrate(location);
            try (Connection connection = location.connections().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("pragma journal_mode = wal");
            }
        }
    }

    /** 0 for a database that is no store. */
    static int versionOf(StoreLocation location) throws SQLException {
        try (Connection connection = location.connections().getConnection();
                ResultSet history = connection.getMetaData()
                        .getTables(null, connection.getSchema(), "flyway_schema_history", null);
                Statement statement = connection.createStatement()) {
            if (!history.next()) {
                return 0;
            }
            try (ResultSet latest = statement.executeQuery(
                    "select max(cast(version as integer)) from flyway_schema_history")) {
                return latest.next() ? latest.getInt(1) : 0;
            }
        }
    }

    static void refuseIfNewer(int version, Object name) {
        if (version > VERSION) {
            throw new InputException(name + " was written by a newer Needle (its format is " + version
                    + ", and this one reads up to " + VERSION + "). It was left untouched. Upgrade Needle.");
        }
    }

    static void keepPrivate(Path path, String permissions) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }

    private static void migrate(StoreLocation location) throws SQLException {
        int version = versionOf(location);
        refuseIfNewer(version, location);
        if (version < VERSION) {
            Flyway.configure().dataSource(location.connections()).placeholders(location.columnTypes())
                    .locations("classpath:needle/grader/server/store").load().migrate();
        }
    }
}
