package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import java.util.zip.GZIPInputStream;
import needle.grader.server.store.Backup;
import needle.grader.server.store.StoreLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a whole course relies on, on either database: right scores through any changes, and through an upgrade. */
abstract class CourseContract {
    @TempDir
    Path folder;

    /** A place with no store in it yet. */
    abstract StoreLocation newLocation();

    /** The store as version 1 left it. */
    abstract StoreLocation firstVersion() throws IOException, SQLException;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void afterAnyActionsEveryScoreIsTheModelsAndEveryChangeIsLogged(long seed) {
        try (TestJudge judge = new TestJudge(newLocation(), null, null)) {
            assertTrue(new RandomCourse(judge, seed).run(150) > 0, "no score ever fell, so this seed proves little");
            assertEquals(0L, judge.<Long>read(tables -> tables.sql().number("select count(*) from attempt "
                    + "where generation <> (select generation from assignment)")));
        }
    }

    @Test
    void theStoreOfTheFirstVersionOpensWhole() throws IOException, SQLException {
        opensWhole(firstVersion());
    }

    @Test
    void theBackupOfTheFirstVersionIsRestoredWhole() throws IOException {
        StoreLocation target = newLocation();
        Backup.restore(unpack("backup.db", folder), target);
        opensWhole(target);
    }

    /** It has a late penalty, extensions, an adjustment, a rejudge to apply, and an upload in the queue. */
    private void opensWhole(StoreLocation location) throws IOException {
        Properties secrets = new Properties();
        try (InputStream in = CourseContract.class.getResourceAsStream("version-1/secrets.properties")) {
            secrets.load(in);
        }
        try (TestJudge judge = new TestJudge(location, null, null)) {
            judge.setTime("2026-12-21T00:00:00Z");
            assertEquals(List.of("first,First Student,A,10.5,10,9,1.5,0", "second,Second Student,A,4.8,10,4.8,0,0",
                    "third,Third Student,B,,10,,0,1"), judge.stranger().withToken(secrets.getProperty("teacher"))
                    .get("/api/v1/assignments/week/gradebook.csv").text().lines().skip(1).toList());
            assertEquals("wrong-answer", judge.stranger().withToken(secrets.getProperty("second")).submission(2)
                    .at("/grade/problems/0/verdict").asText());
            judge.stranger().withSession(secrets.getProperty("session")).get("/account").expect(200);
            judge.stranger().get("/join/" + secrets.getProperty("link")).expect(200);
            judge.stranger().post("/sign-in", "login", "first", "password", "first version").expect(303);
            assertFalse(judge.person("gone").active());
            Client teacher = judge.browser("teacher");
            assertTrue(teacher.get("/staff/audit").text().contains("first +1.5: Clear comments"));
            assertTrue(teacher.get("/staff/assignments/exam").text().contains("A rejudge is owed"));

            judge.gradeAll();
            assertEquals(List.of(), judge.rejudges().apply("week").change().moves());
            assertEquals("[first 10.5 → 11.5, second 4.8 → 6]",
                    judge.extensions().setForGroup("week", "A", 2).change().moves().toString());
            assertEquals("10", judge.points("third"));
        }
    }

    static Path unpack(String name, Path folder) throws IOException {
        try (InputStream in = new GZIPInputStream(
                CourseContract.class.getResourceAsStream("version-1/" + name + ".gz"))) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }
}
