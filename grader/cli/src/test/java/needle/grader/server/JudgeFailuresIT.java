package needle.grader.server;

import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.Cli;
import needle.grader.Graders;
import needle.grader.Program;
import needle.grader.Tools;
import needle.grader.course.Kit;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.store.Database;
import needle.grader.server.store.StoreLocation;
import needle.grader.supervisor.Isolation;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The judge as real processes, under what a deadline night brings. */
@Tag("long")
@EnabledOnOs(OS.LINUX)
class JudgeFailuresIT {
    private static final Mix MIX = new Mix(1);

    @TempDir
    Path folder;

    @Test
    void afterKillsAtRandomMomentsEveryUploadHasOneResultOnSqlite() {
        try (Cohort cohort = new Cohort(StoreLocation.Sqlite.inFolder(folder.resolve("data")), 120)) {
            new Crashes(cohort, MIX, null, folder).run(2, Duration.ofSeconds(8));
        }
    }

    @Test
    void afterKillsAndARestartEveryUploadHasOneResultOnPostgres() {
        try (PostgresCluster cluster = new PostgresCluster(); Cohort cohort = new Cohort(cluster.newDatabase(), 120)) {
            new Crashes(cohort, MIX, cluster, folder).run(1, Duration.ofSeconds(8));
        }
    }

    @Test
    void sigtermHandsTheRunningJobBackAndAWorkerSeesNeitherTheDataNorTheNetwork() throws IOException {
        Path data = folder.resolve("data");
        if (Graders.SANDBOX.isolation() != Isolation.BUBBLEWRAP) {
            Tools.absent("bubblewrap");
        }
        try (Cohort cohort = new Cohort(StoreLocation.Sqlite.inFolder(data), 1);
                JudgeProcess server = cohort.serve(folder, "--jobs", 1).awaitReady()) {
            ProcessHandle worker = server.handle().descendants()
                    .filter(each -> each.info().command().orElse("").endsWith("/java")).findFirst().orElseThrow();
            Path root = Path.of("/proc/" + worker.pid() + "/root");
            assertTrue(Files.exists(Path.of(root + Kit.workerJars().toString())));
            assertFalse(Files.exists(Path.of(root + data.toString())));
            assertNotEquals(Files.readSymbolicLink(Path.of("/proc/self/ns/net")),
                    Files.readSymbolicLink(root.resolveSibling("ns/net")));

            Path group = root.resolveSibling("autogroup");
            Await.until("the worker to yield to the server", () -> !Files.exists(group)
                    || assertDoesNotThrow(() -> Files.readString(group)).contains("nice 10"));

            // A stopped worker keeps the job running for as long as the test needs.
            signal("STOP", worker);
            long id = cohort.client(0).hand("week", RIGHT);
            Await.until("the job to run",
                    () -> cohort.client(0).submission(id).get("state").asText().equals("running"));
            assertEquals(143, server.terminate());
            assertEquals(List.of(1L, 0L, 0L), Stream.of("scheduled_tasks where not picked", "fault", "node")
                    .map(rows -> cohort.count("select count(*) from " + rows)).toList(), server.log());
            Await.until("the worker to end", () -> !Files.exists(root.resolve("usr")));
        }
    }

    /** On a small file system in a mount namespace of its own, which the test reaches through /proc. */
    @Test
    void aFullDiskRefusesTheUploadAndDamagesNothing() throws Exception {
        List<Object> namespace = List.of(Tools.require("unshare"), "--map-root-user", "--mount");
        if (Program.in(folder).run(ArrayUtils.add(namespace.toArray(), "true")).exitCode() != 0) {
            Tools.absent("A mount namespace");
        }
        Cli.run("admin", "roster", Files.writeString(folder.resolve("r.csv"), "login,name\na,A"), "--data",
                folder.resolve("before"));
        String token = Cli.run("admin", "token", "a", "--data", folder.resolve("before")).out().strip();
        Path disk = Files.createDirectory(folder.resolve("disk"));
        try (JudgeProcess shell = new JudgeProcess(folder, namespace, "sh", "-c",
                "mount -t tmpfs -o size=4m tmpfs disk && cp before/* disk && \"$@\"; cp -r disk after", "sh",
                JudgeProcess.launcher(), "serve", "--port", 0, "--jobs", 1, "--isolation", "process", "--data", disk)) {
            Client student = new Client(shell.awaitReady().url()).withToken(token);
            long before = student.hand("practice", SKIPS_LAST_WINDOW);
            Path filler = Path.of("/proc/" + shell.handle().pid() + "/root" + disk + "/filler");
            assertThrows(IOException.class, () -> Files.write(filler, new byte[4 << 20]));
            List<UploadFile> upload = List.of(RIGHT.get(0), new UploadFile("scan.png", new byte[200_000]));
            for (int i = 0; i < 10; i++) {
                assertTrue(student.submit("practice", upload).expect(507).text().contains("disk is full"));
            }
            student.get("/api/v1/assignments").expect(200);
            Files.delete(filler);
            assertEquals(10, student.awaitGrade(student.hand("practice", upload)).get("score").asInt());
            assertEquals("graded", student.awaitGrade(before).get("status").asText());
            shell.handle().children().forEach(ProcessHandle::destroy);
            shell.handle().onExit().join();
        }
        try (Database after = Database.open(StoreLocation.Sqlite.inFolder(folder.resolve("after")))) {
            assertEquals(List.of("ok"), after.read(tables -> tables.sql().list(row -> row.getString(1),
                    "pragma integrity_check")));
            assertEquals(2, after.read(tables -> tables.uploads().all("practice")).size());
        }
    }

    private void signal(String name, ProcessHandle process) throws IOException {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().onExit().join();
    }
}
