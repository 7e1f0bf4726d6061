package needle.grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static needle.grader.server.SampleUploads.RIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.Program;
import needle.grader.Tools;
import needle.grader.base.FileSet;
import needle.grader.course.Kit;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.store.StoreLocation;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The judge as an operator runs it. */
@Tag("long")
class JudgeServiceIT {
    @TempDir
    Path folder;

    /** The unit's own lines, with only its places and its port changed. */
    @Test
    void theUnitsCommandLineAndFirstStepsWork() throws Exception {
        Tools.require("bwrap");
        int port = Ports.free();
        String unit = Files.readString(Kit.installed().home().resolve("recipes/judge/needle.service"));
        Function<String, List<String>> command = regex -> Stream.of(Pattern.compile(regex).matcher(unit).results()
                .findFirst().orElseThrow().group(1).split(" ")).map(word -> word
                        .replace("/opt/needle/bin/needle", JudgeProcess.launcher().toString())
                        .replace("/var/lib/needle", folder.resolve("state").toString())).toList();
        try (JudgeProcess server = new JudgeProcess(folder, "setpriv", "--no-new-privs",
                command.apply("(?m)^ExecStart=(.*)"), "--port", port)) {
            Await.until("Needle to start", () -> server.out().contains("Needle is") || !server.handle().isAlive());
            Client instructor = new Client("http://127.0.0.1:" + port);
            instructor.get("/health").expect(200);
            String link = Program.in(folder).run(command.apply("sudo -u needle (.*)").toArray()).succeeded().out();
            instructor.post(StringUtils.substringAfter(link.strip(), "https://judge.example.edu"), "password",
                    "long enough").expect(303);
            assertEquals(0, instructor.get("/staff/queue").expect(200).page().select("#unsandboxed").size());
            instructor.withToken(instructor.post("/account/token").page().selectFirst("#token").text());
            assertEquals("bubblewrap",
                    instructor.awaitGrade(instructor.hand("practice", RIGHT)).at("/grader/isolation").asText());
            assertTrue(unit.contains("SuccessExitStatus=" + server.terminate()));
        }
    }

    @Test
    void aJobThatTheTemporaryFolderFailsIsSetAside() throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        StoreLocation location = StoreLocation.Sqlite.inFolder(folder.resolve("data"));
        // It is small, but what is in it is unpacked into the temporary folder.
        FileSet zip = new FileSet();
        zip.add("inner.zip", Arrays.copyOf("PK\3\4".getBytes(UTF_8), 5 << 20));
        try (Cohort cohort = new Cohort(location, 2);
                JudgeProcess server = new JudgeProcess(folder, "env", "JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=" + temporary,
                        JudgeProcess.launcher(), "serve", "--port", cohort.port(), "--jobs", 1,
                        JudgeProcess.optionsFor(location))) {
            server.awaitReady();
            FileUtils.deleteDirectory(temporary.toFile());
            long zipped = cohort.client(0).hand("week", List.of(new UploadFile("work.zip", zip.zip())));
            assertEquals("judge-error", cohort.client(0).awaitGrade(zipped).get("status").asText());
            assertTrue(cohort.teacher().get("/staff/queue").text().contains("temporary folder"));
        }
    }
}
