package needle.grader.handout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import needle.grader.Graders;
import needle.grader.check.CourseCheck;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.testkit.home.HomeSetup;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The problem that the first release's manual added, file for file. What was written against that must still work. */
class FirstReleaseProblemTest {
    @Test
    void theZFunctionPassesTheCheckAndCanBeHandedOut(@TempDir Path home) throws Exception {
        Kit kit = new Kit(home);
        for (String part : List.of("problems", "student-template", "reference/src/main", "tests/target/classes",
                "tests/target/test-classes")) {
            FileUtils.copyDirectory(Kit.installed().home().resolve(part).toFile(), home.resolve(part).toFile());
        }
        PathUtils.copyDirectory(Path.of(getClass().getResource("/z-function-1.0").toURI()), home,
                StandardCopyOption.REPLACE_EXISTING);
        for (String language : List.of("ru", "zh")) {
            Files.copy(home.resolve("problems/z-function/statement.en.md"),
                    home.resolve("problems/z-function/statement." + language + ".md"),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        compile(kit, kit.referenceClasses(), "reference/src/main/java/needle/search/ZFunction.java");
        compile(kit, kit.suiteClasses(), "student-template/src/test/java/needle/tests/ZFunctionTest.java");
        compile(kit, kit.suiteClasses(), "tests/src/test/java/needle/hidden/ZFunctionHiddenTest.java");
        Course course = Course.load(kit);
        Assignment assignment = Assignment.of(course).only(List.of("z-function"));

        List<CourseCheck.Finding> findings = new ArrayList<>();
        CourseCheck.run(course, assignment, Graders.SANDBOX, findings::add);
        Handout.of(course, assignment).writeFolder(home.resolve("lab"));

        assertEquals(List.of(), findings.get(0).faults());
        assertEquals(1, findings.get(0).wrong());
        HomeSetup.Entry entry =
                HomeSetup.parse(Files.readString(home.resolve("lab").resolve(Handout.HOME_SETUP))).problems().get(0);
        assertEquals(List.of(2, 1), List.of(entry.publicTests().size(), entry.hiddenTests()));
    }

    private static void compile(Kit kit, Path out, String source) throws IOException {
        try (Stream<Path> jars = Files.list(Kit.workerJars())) {
            String classPath = Stream.concat(Stream.of(kit.referenceClasses(), kit.suiteClasses()),
                    jars.filter(jar -> jar.toString().endsWith(".jar"))).map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-parameters",
                    "-encoding", "UTF-8", "-cp", classPath, "-d", out.toString(),
                    kit.home().resolve(source).toString()));
        }
    }
}
