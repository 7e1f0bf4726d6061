package needle.grader.benchmark;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import needle.grader.Program;
import needle.grader.course.Kit;

/** What a student waits for after each edit: one problem's tests, in a handout of this release or of an older one. */
final class Rerun {
    private static final String SOURCE = "needle/search/Kmp.java";

    private Rerun() {
    }

    /** Writes a right KMP into the project, and edits it before each run. */
    static List<Double> seconds(Kit kit, Path project, int runs) throws Exception {
        String solution = Files.readString(kit.referenceSources().resolve(SOURCE), StandardCharsets.UTF_8);
        Path file = project.resolve("src/main/java").resolve(SOURCE);
        Files.writeString(file, solution, StandardCharsets.UTF_8);
        Program.in(project).run("mvn", "-B", "test", "-Dtest=KmpTest").succeeded();
        List<Double> seconds = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            Files.writeString(file, solution + "// Edit " + run + "\n", StandardCharsets.UTF_8);
            seconds.add(Benchmark.seconds(
                    () -> Program.in(project).run("mvn", "-o", "test", "-Dtest=KmpTest").succeeded()));
        }
        return seconds;
    }
}
