package needle.grader.pack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.Cli;
import needle.grader.Program;
import needle.grader.Sources;
import needle.grader.Tools;
import needle.grader.course.Kit;
import needle.grader.server.Client;
import needle.grader.server.JudgeProcess;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Needle as users get it, from the zip or from a clone, far from this checkout. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    private static Path top;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path shared) throws IOException {
        top = BuiltZip.unpackInto(shared.resolve("my tools"));
    }

    @Test
    void theZipWorksWithoutANetwork() throws Exception {
        List<Object> offline = List.of(Tools.require("unshare"), "--map-root-user", "--net");
        if (run(offline, "true").exitCode() != 0) {
            Tools.absent("A network namespace");
        }
        handsOutAndGrades(Stream.concat(offline.stream(), Stream.of(top.resolve("bin/needle"))).toList());
    }

    @Test
    void theZipServesAndTheHandoutSubmitsToIt() throws Exception {
        Path needle = top.resolve("bin/needle");
        try (JudgeProcess server = new JudgeProcess(folder, needle, "serve", "--port", 0, "--jobs", 1).awaitReady()) {
            Client instructor = new Client(server.url());
            instructor.post(found("(/join/\\w+)", server.out()).findFirst().orElseThrow(), "password", "long enough")
                    .expect(303);
            assertEquals(10, instructor.get("/assignments/practice").page().select("a[href*=/problems/]").size());
            Path project = folder.resolve("project");
            BuiltZip.unzip(Files.write(folder.resolve("handout.zip"),
                    instructor.get("/assignments/practice/handout.zip").expect(200).bytes()), project);
            Files.writeString(project.resolve("src/main/java/" + Sources.pathOf("Kmp")),
                    Sources.reference().text("Kmp"));

            // The token is asked for once, and then remembered.
            String submit = "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -Duser.home=.. Submit.java";
            String token = instructor.post("/account/token").page().selectFirst("#token").text();
            String said = Program.in(project).run("sh", "-c", "echo " + token + " | " + submit + " && " + submit)
                    .succeeded().out();
            assertEquals(2, found("(kmp +10 / 10 +accepted)", said).count(), said);
            assertEquals(1, found("(Paste a token)", said).count(), said);
            assertTrue(Files.exists(folder.resolve("needle-data/needle.db")));
        }
    }

    @Test
    @Tag("long")
    void aCloneBuildsItselfAndWorks() throws Exception {
        Tools.require("mvn");
        String url = Repositories.of(Kit.installed().home(), folder.resolve("remote"));
        run(List.of("git"), "clone", "--quiet", url, "my clone").succeeded();
        handsOutAndGrades(List.of(folder.resolve("my clone/needle")));
    }

    @Test
    void theLauncherFollowsALinkAndKnowsItsVersion() throws Exception {
        Path link = Files.createSymbolicLink(top.resolveSibling("needle"), top.resolve("bin/needle"));
        assertEquals("needle " + BuiltZip.VERSION + "\n", run(List.of(link), "--version").out());
        assertTrue(Files.readString(top.resolve("bin/needle.cmd")).endsWith("\r\n"));
        assertTrue(Files.isExecutable(top.resolve("recipes/slurm")));
    }

    @Test
    void everyJarHasItsLicence() throws IOException {
        String notices = Files.readString(top.resolve("licenses/README.md"))
                + Files.readString(top.resolve("licenses/judge.md"));
        List<String> listed = notices.lines().filter(line -> line.startsWith("| ["))
                .flatMap(row -> found("`([^`]+)`", row)).sorted().toList();
        try (Stream<Path> files = Files.walk(top.resolve("lib"))) {
            assertEquals(listed, files.filter(Files::isRegularFile)
                    .map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
                    .filter(name -> !name.startsWith("needle-")).distinct().sorted().toList());
        }
        for (String text : found("\\]\\(([^:)]+)\\)", notices).toList()) {
            assertTrue(Files.size(top.resolve("licenses").resolve(text)) > 1000, text);
        }
    }

    @Test
    void theManualsLinksLeadSomewhere() throws IOException {
        try (Stream<Path> docs = Files.list(top.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(top.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md")).toList()) {
                assertEquals(List.of(), found("\\]\\(([^:)#\\s]+)[)#]", Files.readString(page))
                        .filter(link -> Files.notExists(page.resolveSibling(link))).toList(), page.toString());
            }
        }
    }

    private void handsOutAndGrades(List<Object> needle) throws Exception {
        run(needle, "handout", "--problem", "naive", "--out", "class/untouched").succeeded();
        Cli.run("handout", "--problem", "naive", "--out", folder.resolve("expected"));
        assertTrue(PathUtils.directoryAndFileContentEquals(folder.resolve("expected"),
                folder.resolve("class/untouched")), "the handout differs from the checkout's");
        PathUtils.copyDirectory(Kit.installed().referenceSources(), folder.resolve("class/right"));

        JsonNode grade = new ObjectMapper().readTree(
                run(needle, "grade", "class/right", "--problem", "naive", "--format", "json").succeeded().out());
        assertEquals(10, grade.get("score").asInt());

        run(needle, "batch", "class", "--problem", "naive", "--jobs", 1, "--out", "results").succeeded();
        JsonNode scores = new ObjectMapper().readTree(folder.resolve("results/scores.json").toFile());
        assertEquals(List.of("10", "0"),
                scores.get("submissions").valueStream().map(each -> each.get("score").toString()).toList());
        assertFalse(Files.readString(folder.resolve("results/index.html")).isBlank());
    }

    private Program.Result run(List<Object> program, Object... arguments) throws Exception {
        List<Object> command = new ArrayList<>(program);
        command.addAll(List.of(arguments));
        // A clone builds from what this build has already downloaded.
        return Program.in(folder).with("MAVEN_OPTS", "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"))
                .run(command.toArray());
    }

    private static Stream<String> found(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
    }
}
