package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.server.store.Backup;
import needle.grader.server.store.Database;
import needle.grader.server.store.StoreLocation;
import org.junit.jupiter.api.Test;

class SqliteStoreTest extends StoreContract {
    private int stores;

    @Override
    StoreLocation newLocation() {
        return StoreLocation.Sqlite.inFolder(folder.resolve("данные ?#% " + ++stores));
    }

    @Test
    void aCommitIsOnDiskAndOnlyItsOwnerCanReadIt() throws IOException {
        assertEquals(List.of("wal", "2"), judge.read(tables -> Stream.of("journal_mode", "synchronous")
                .map(name -> tables.sql().first(row -> row.getString(1), "pragma " + name).orElseThrow()).toList()));
        Path file = ((StoreLocation.Sqlite) judge.store().database().location()).file();
        assumeTrue(file.getFileSystem().supportedFileAttributeViews().contains("posix"));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void aNewerStoreOrBackupKeepsEveryByte() throws IOException, SQLException {
        StoreLocation.Sqlite newer = new StoreLocation.Sqlite(CourseContract.unpack("backup.db", folder));
        try (Connection connection = newer.connections().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("update flyway_schema_history set version = '99'");
        }
        byte[] before = Files.readAllBytes(newer.file());
        assertThrows(InputException.class, () -> Database.open(newer));
        assertTrue(assertThrows(InputException.class, () -> Backup.restore(newer.file(), newLocation())).getMessage()
                .contains("newer Needle"));
        assertArrayEquals(before, Files.readAllBytes(newer.file()));
    }

    @Test
    void aBackupLeavesOutOnlyWhatDescribesRunningProcesses() {
        assertEquals(List.of("flyway_schema_history", "node", "plain_node", "scheduled_tasks", "sign_in_try",
                "sqlite_sequence"),
                judge.read(tables -> tables.sql().list(row -> row.getString(1),
                        "select name from sqlite_master where type = 'table' order by name")).stream()
                        .filter(table -> !Backup.TABLES.contains(table)).toList());
    }
}
