package needle.grader.pack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.stream.Stream;
import needle.grader.PeakMemory;
import needle.grader.Program;
import needle.grader.course.Kit;
import needle.judge.Language;
import needle.judge.Verdict;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The autograder, in a scratch copy of Gradescope's {@code /autograder}. */
@EnabledOnOs(OS.LINUX)
class GradescopeIT {
    private static final String SEED = "918273645546";
    private static final long FULL_HEAP = 256_000_000;

    private static Path top;
    private static Path zip;

    @TempDir
    Path root;

    @BeforeAll
    static void pack(@TempDir Path shared) throws Exception {
        Files.writeString(shared.resolve("week.yaml"), "seed: " + SEED + "\n");
        zip = shared.resolve("autograder.zip");
        top = BuiltZip.unpackInto(shared);
        Program.in(shared).run(top.resolve("bin/needle"), "package", "gradescope",
                "--assignment", "week.yaml", "--lang", "ru", "--out", zip).succeeded();
    }

    @BeforeEach
    void layOut() throws IOException {
        BuiltZip.unzip(zip, root.resolve("source"));
        Files.copy(root.resolve("source/run_autograder"), root.resolve("run_autograder"),
                StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectories(root.resolve("submission"));
        Files.createDirectories(root.resolve("results"));
    }

    @Test
    void aCheckoutPacksTheSameZipAsTheDistribution() throws Exception {
        Program.in(root).run(checkout().resolve("bin/needle"), "package", "gradescope",
                "--assignment", zip.resolveSibling("week.yaml"), "--lang", "ru", "--out", "again.zip").succeeded();
        assertEquals(-1, Files.mismatch(zip, root.resolve("again.zip")));
    }

    @Test
    void gradesABrokenAndGreedySubmissionWithinTheContainersMemory() throws Exception {
        Program.in(root.resolve("source")).with("PATH", System.getProperty("java.home") + "/bin:/usr/bin:/bin")
                .run("./setup.sh").succeeded();
        PathUtils.copyDirectory(Kit.installed().referenceSources(), root.resolve("submission"));
        Files.writeString(root.resolve("submission/needle/search/Kmp.java"), "package needle.search; class Kmp {");
        Path naive = root.resolve("submission/needle/search/NaiveSearch.java");
        // A little on each call, since the step budget stops a single call before the heap is full.
        Files.writeString(naive, Files.readString(naive).replaceFirst("public static List<Integer> findAll.*",
                "static final List<long[]> HOARD = new java.util.ArrayList<>(); $0 HOARD.add(new long[50_000]);"));

        LongAccumulator peak = new LongAccumulator(Math::max, 0);
        // The full worker is soon replaced. A run in which no look caught it has measured nothing.
        for (int runs = 0; runs < 10 && peak.get() <= FULL_HEAP; runs++) {
            autograder().watchedBy(process -> peak.accumulate(PeakMemory.bytesOfTree(process)))
                    .run("./run_autograder").succeeded();
        }

        assertEquals(8, results().get("score").asInt() / 10, results().toPrettyString());
        assertTrue(results().toString().contains(Verdict.MEMORY_LIMIT.title(Language.RU)));
        assertTrue(results().toString().contains("Kmp.java"));
        assertFalse(results().toString().contains(SEED));
        assertTrue(peak.get() > FULL_HEAP && peak.get() < 768_000_000, peak + " bytes");
    }

    @Test
    void anEmptySubmissionIsToldWhy() throws Exception {
        autograder().run("./run_autograder").succeeded();
        assertEquals("0", results().get("score").toString());
        assertTrue(results().get("output").asText().startsWith("Работа не проверена"), results().toString());
    }

    @Test
    void aBrokenKitGivesNoGrade() throws Exception {
        PathUtils.copyDirectory(Kit.installed().referenceSources(), root.resolve("submission"));
        PathUtils.deleteDirectory(new Kit(root.resolve("source/needle/course")).suiteClasses());
        Program.Result result = autograder().run("./run_autograder");
        assertEquals(1, result.exitCode(), result.err());
        assertTrue(PathUtils.isEmptyDirectory(root.resolve("results")));
    }

    @Test
    void aRunThatGradescopeWouldEndWithAZeroEndsFirstWithNoGrade() throws Exception {
        Path script = root.resolve("run_autograder");
        assertTrue(Files.readString(script).contains(" 9m "));
        Files.writeString(script, Files.readString(script).replace(" 9m ", " 0.1s "));
        Files.writeString(root.resolve("source/needle/bin/needle"), "echo '{'; exec sleep 600");
        Program.Result result = autograder().run("./run_autograder");
        assertEquals(1, result.exitCode(), result.err());
        assertTrue(result.err().contains("took too long"), result.err());
        assertTrue(PathUtils.isEmptyDirectory(root.resolve("results")));
    }

    /** This checkout, without the jars that earlier builds may have left in it. */
    private Path checkout() throws IOException {
        Path home = Kit.installed().home();
        Path lib = Files.createDirectories(root.resolve("grader/target/lib"));
        try (Stream<Path> shipped = Files.walk(top.resolve("lib"))) {
            for (Path part : shipped.skip(1).map(top.resolve("lib")::relativize).toList()) {
                Files.copy(home.resolve("grader/target/lib").resolve(part), lib.resolve(part));
            }
        }
        for (String part : List.of("bin", "problems", "student-template/src/main", "tests/target/classes",
                "tests/target/test-classes")) {
            PathUtils.copyDirectory(home.resolve(part), Files.createDirectories(root.resolve(part)),
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.copy(Kit.installed().styleRules(), new Kit(root).styleRules());
        // A linked folder is packed like any other.
        PathUtils.copyDirectory(home.resolve("licenses"), root.resolve("linked"));
        Files.createSymbolicLink(root.resolve("licenses"), Path.of("linked"));
        return root;
    }

    /** Gradescope sets no UTF-8 locale. */
    private Program autograder() {
        return Program.in(root).with("LC_ALL", "C");
    }

    private JsonNode results() throws IOException {
        return new ObjectMapper().readTree(root.resolve("results/results.json").toFile());
    }
}
