package needle.grader.server;

import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.sql.Connection;
import java.sql.SQLException;
import needle.grader.server.store.StoreLocation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class PostgresStoreTest extends StoreContract {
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

    @Test
    void everyPageWorksHereToo() {
        judge.assign("standings: true", "due: 2027-03-09 10:00", "attempts: 3");
        judge.extensions().setForPerson("week", "first", 1);
        long id = judge.graded("first", SKIPS_LAST_WINDOW);
        judge.assign("standings: true", "problems: {naive: 5}");
        Client teacher = judge.browser("teacher");
        teacher.post("/language", "language", "ru").expect(303);
        RoutesTest.pages(judge, id).forEach(path -> teacher.get(path).expect(200));
    }

    @Test
    void aSilentServerIsNotWaitedForWithoutEnd() throws SQLException {
        try (Connection connection = judge.store().database().dataSource().getConnection()) {
            assertEquals(60_000, connection.getNetworkTimeout());
        }
    }
}
