package needle.grader.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.Program;
import needle.grader.pack.BuiltZip;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The manual's sample course, through the distribution and outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
class OwnCourseIT {
    private static final String MAVEN_OPTIONS = "-Dmaven.repo.local=" + System.getProperty("maven.repo.local");

    private static Path top;
    private static Path course;

    @TempDir
    private Path folder;

    @BeforeAll
    static void unpackAndCheck(@TempDir Path shared) throws Exception {
        top = BuiltZip.unpackInto(shared);
        course = top.resolve("samples/sorting-course");
        String check = needle(shared, "check").out();
        assertTrue(check.matches("(?s).*reference .*wrong/splits-off-one.yaml .*proposed budget.*No faults.\\s*"),
                check);
    }

    @Test
    @Tag("long")
    void isHandedOutAndMeteredAtHome() throws Exception {
        needle(folder, "handout", "--out", "lab");
        Path sort = folder.resolve("lab/src/main/java/sorting/MergeSort.java");
        assertFalse(Files.readString(sort).contains("merge("));
        Files.writeString(sort, quadraticSort());

        Program.Result home = Program.in(folder.resolve("lab")).with("MAVEN_OPTS", MAVEN_OPTIONS)
                .run("mvn", "-B", "test");

        assertTrue(home.out().matches("(?s).*may grow like n log n.*n = 1024 .*The input for n = 8: \\[\\d.*"
                + "MergeSort +too slow +1 of 2.*TaskQueue +not started +0 of 3.*also run: 2.*"), home.out());
    }

    @Test
    void isGradedInABatchWithoutMaven() throws Exception {
        needle(folder, "handout", "--out", "class/untouched");
        for (String student : List.of("right", "slow", "task-unwritten")) {
            FileUtils.copyDirectory(course.resolve("src/main/java").toFile(),
                    folder.resolve("class/" + student).toFile());
        }
        Files.writeString(folder.resolve("class/slow/sorting/MergeSort.java"), quadraticSort());
        Files.copy(folder.resolve("class/untouched/src/main/java/sorting/Task.java"),
                folder.resolve("class/task-unwritten/sorting/Task.java"), StandardCopyOption.REPLACE_EXISTING);
        Path brokenMaven = Files.writeString(folder.resolve("mvn"), "#!/bin/sh\nexit 1\n");
        assertTrue(brokenMaven.toFile().setExecutable(true));

        Program.in(folder).with("PATH", folder + File.pathSeparator + System.getenv("PATH"))
                .run(top.resolve("bin/needle"), "batch", "class", "--course", course, "--out", "results").succeeded();

        assertTrue(Files.readString(folder.resolve("results/slow/report.html")).contains("grows like n²"));
        JsonNode scores = new ObjectMapper().readTree(folder.resolve("results/scores.json").toFile());
        assertEquals(List.of("right 20 []", "slow 15 []", "task-unwritten 10 []", "untouched 0 []"),
                scores.get("submissions").valueStream().map(each ->
                        each.get("submission").asText() + " " + each.get("score") + " " + each.get("warnings"))
                        .toList());
    }

    private static String quadraticSort() throws IOException {
        return Files.readString(course.resolve("src/main/java/sorting/MergeSort.java"))
                .replace("numbers.length / 2", "1");
    }

    private static Program.Result needle(Path in, Object... arguments) throws Exception {
        return Program.in(in).with("MAVEN_OPTS", MAVEN_OPTIONS).run(Stream.of(Stream.of(top.resolve("bin/needle")),
                Stream.of(arguments), Stream.of("--course", course)).flatMap(words -> words).toArray()).succeeded();
    }
}
