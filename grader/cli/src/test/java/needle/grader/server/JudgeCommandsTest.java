package needle.grader.server;

import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static needle.grader.server.SampleUploads.file;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import needle.grader.Cli;
import needle.grader.Sources;
import needle.grader.server.rules.UploadFile;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JudgeCommandsTest {
    @TempDir
    Path folder;

    private Cli admin(Object... words) {
        return Cli.run(ArrayUtils.addAll(ArrayUtils.addFirst(words, "admin"), "--data", folder.resolve("data")));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void adminCreatesTheStoreAndPrintsWhatAScriptCanRead() throws IOException {
        Path roster = write("roster.csv", "login,name\na,Student A\nb,Student B\n");
        assertEquals(2,
                admin("roster", roster, "--preview").out().lines().filter(line -> line.startsWith("add\t")).count());
        assertTrue(admin("roster", roster).out().matches("([ab]\thttp://127.0.0.1:8080/join/\\w{64}\\R){2}"));
        assertEquals("", admin("roster", roster).out());
        assertTrue(admin("token", "a", "b").out().matches("(\\w{64}\\R){2}"));
        assertTrue(admin("link", "a").out().matches("http://127.0.0.1:8080/join/\\w{64}\\R"));
        assertEquals("week.3: Needle, 100 points, due 2027-03-01 23:59 Asia/Shanghai", admin("assignment",
                write("week.3.yaml", "due: 2027-03-01 23:59\ntimezone: Asia/Shanghai")).out().strip());
        assertEquals(2, admin("assignment", write("week.3.yaml", "")).exitCode());
        assertEquals(0, admin("extend", "week.3", "a", 2).exitCode());
        assertEquals(0, admin("backup", folder.resolve("backup")).exitCode());
        assertEquals(0,
                Cli.run("admin", "--data", folder.resolve("new"), "restore", folder.resolve("backup")).exitCode());
        assertEquals(0, Cli.run("admin", "token", "b", "--data", folder.resolve("new")).exitCode());
    }

    @Test
    void wrongUseIsRefusedInOneSentence() throws IOException {
        Path data = folder.resolve("data");
        admin("assignment", write("week.yaml", "title: Week"));
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Map<String, Cli> refusals = Map.of(
                    "Nobody on the roster", admin("token", "nobody"),
                    "no assignment 'none'", admin("release", "none"),
                    "line 1", admin("assignment", write("bad.yaml", "due: tomorrow")),
                    "is in the way", Cli.run("admin", "assignment", folder.resolve("week.yaml"), "--data",
                            write("file", "")),
                    "not both", admin("link", "a", "--database", "jdbc:postgresql://127.0.0.1/x"),
                    "takes a URL", Cli.run("work", "--database", "postgres://user:secret@127.0.0.1/x"),
                    "cannot be opened", Cli.run("admin", "link", "a", "--database",
                            "jdbc:postgresql://127.0.0.1:" + Ports.free() + "/x?password=secret"),
                    "cannot listen", Cli.run("serve", "--jobs", 0, "--port", taken.getLocalPort(), "--data", data),
                    // The port is taken, so nothing would listen even if this check were lost.
                    "--allow-no-bubblewrap", Cli.run("serve", "--host", "0.0.0.0", "--isolation", "process", "--port",
                            taken.getLocalPort(), "--data", data),
                    "--url must be", Cli.run("serve", "--url", "example.edu", "--data", data));
            refusals.forEach((says, run) -> assertTrue(run.exitCode() == 2 && run.err().contains(says)
                    && run.err().lines().count() == 1 && !run.err().contains("secret"), says + ": " + run));
        }
    }

    @Test
    void batchGradesTheExportToTheSameScoresBeforePenalties() throws IOException {
        try (TestJudge judge = new TestJudge(folder)) {
            judge.assign("problems: {naive: 10, kmp: 20}", "seed: export", "timezone: UTC", "due: 2027-03-01 12:00",
                    "closes: 2027-03-09 12:00", "latePenalty: 50");
            UploadFile kmp = file("src/Kmp.java", Sources.reference().text("Kmp"));
            judge.graded("first", RIGHT);
            judge.graded("second", SKIPS_LAST_WINDOW);
            judge.pass(Duration.ofHours(1));
            judge.graded("first", List.of(SKIPS_LAST_WINDOW.get(0), kmp));
            assertEquals(0, admin("adjust", "week", "first", "-1", "Late again").exitCode());
            assertEquals("19", judge.points("first"));
        }
        Path export = folder.resolve("export");
        assertEquals(0, admin("export", "week", "--out", export).exitCode());
        try (FileSystem zip = FileSystems.newFileSystem(export.resolve("sources.zip"))) {
            Files.copy(zip.getPath("assignment.yaml"), export.resolve("assignment.yaml"));
        }
        Cli batch = Cli.run("batch", export.resolve("sources.zip"), "--assignment", export.resolve("assignment.yaml"),
                "--jobs", 1, "--out", folder.resolve("results"));
        assertEquals(0, batch.exitCode(), batch.err());
        assertEquals(List.of("first 30", "second 6"), new ObjectMapper()
                .readTree(folder.resolve("results/scores.json").toFile()).get("submissions").valueStream()
                .map(each -> each.get("submission").asText() + " " + each.get("score")).toList());
    }

    @Test
    void neitherAMistypedFolderNorAPreviewNorAFaultyFileCreatesAStore() throws IOException {
        Cli backup = admin("backup", folder.resolve("backup"));
        assertTrue(backup.exitCode() == 2 && backup.err().contains("no store"), backup.toString());
        assertEquals(0, admin("roster", write("r.csv", "login,name\na,A"), "--preview").exitCode());
        assertEquals(0, admin("assignment", write("a.yaml", "title: A"), "--preview").exitCode());
        assertEquals(2, admin("assignment", write("a.yaml", "due: soon")).exitCode());
        assertFalse(Files.exists(folder.resolve("data")) || Files.exists(folder.resolve("backup")));
    }

    @Test
    void aCommandPrintsWhoMovesAndAPreviewChangesNothing() throws IOException {
        try (TestJudge judge = new TestJudge(folder)) {
            judge.assign();
            judge.graded("first", RIGHT);
            Path halved = write("week.yaml", "problems: {naive: 5}\nseed: secret word");
            Cli preview = admin("assignment", halved, "--preview");
            assertTrue(preview.err().contains("week: first 10 → 5 (naive 10 → 5), falls"), preview.err());
            assertTrue(admin("adjust", "week", "first", "2", "Neat", "--preview").err().contains("above the maximum"));
            assertTrue(admin("remove", "first", "--preview").err().contains("first 10 → –"));
            assertEquals("10", judge.points("first"));
            String said = admin("assignment", halved).err();
            assertTrue(said.contains("first 10 → 5") && said.contains("rejudge is owed") && !said.contains("secret"));
            admin("adjust", "week", "first", "-2", "Copied");
            assertTrue(admin("adjust", "week", "first", "--undo").err().contains("first 3 → 5"));
            assertTrue(admin("assignment", write("exam.yaml", "attempts: 1")).err().contains("admin hide 'week'"));
        }
    }

    @Test
    void aRosterAsksBeforeItGivesSomeoneASecondAccount() throws IOException {
        admin("roster", write("r.csv", "login,name,email\n00456,Zed Zero,\nold,Nia Rename,nia@example.edu"));
        Path second = write("r.csv", "login,name,email\n456,Zed Zero,\nnew,Nia Rename,nia@example.edu");
        Cli asked = admin("roster", second);
        assertTrue(asked.exitCode() == 2 && asked.err().contains("email of Nia Rename (old). Is it"), asked.err());
        assertTrue(admin("roster", second, "--same-person", "rename").err().contains("0 added, 1 updated, 1 unch"));
        assertEquals(0, admin("rename", "00456", "zed").exitCode());
        assertEquals(0, admin("token", "new", "zed").exitCode());
    }
}
