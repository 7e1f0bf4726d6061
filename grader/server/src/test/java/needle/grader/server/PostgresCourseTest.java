package needle.grader.server;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import needle.grader.server.store.StoreLocation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;

@Tag("long")
class PostgresCourseTest extends CourseContract {
    private static PostgresCluster cluster;

    @BeforeAll
    static void startCluster() {
        cluster = new PostgresCluster();
    }

    @AfterAll
    static void stopCluster() {
        if (cluster != null) {
            cluster.close();
        }
    }

    @Override
    StoreLocation newLocation() {
        return cluster.newDatabase();
    }

    @Override
    StoreLocation firstVersion() throws IOException, SQLException {
        StoreLocation location = newLocation();
        try (Connection connection = location.connections().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(Files.readString(unpack("postgres.sql", folder)));
        }
        return location;
    }
}
