package needle.grader.handout;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.base.FileSet;
import needle.grader.base.TextDecoder;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.testkit.base.ClassSummary;

/** The one jar that a handout's tests need: the test kit, and as much of the course's support code as they reach. */
final class TestKitJar {
    private static final List<String> TEST_KIT = List.of("needle/judge", "needle/testkit", "META-INF/services");
    private static final String SUPPORT = "kit/support/";

    private TestKitJar() {
    }

    static byte[] of(Kit kit, List<Problem> problems) throws IOException {
        FileSet jar = new FileSet();
        addTestKit(jar);
        if (Files.isDirectory(kit.template().resolve(SUPPORT))) {
            addSupport(jar, kit, problems);
        }
        return jar.zip();
    }

    private static void addTestKit(FileSet jar) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(Kit.testKitJar())) {
            for (String folder : TEST_KIT) {
                Handout.addAll(jar, files.getPath(folder), folder + "/", path -> true);
            }
        }
    }

    /** Only a class whose source is in the template can get in, so nothing hidden can, whatever a suite names. */
    private static void addSupport(FileSet jar, Kit kit, List<Problem> problems) throws IOException {
        Set<String> seen = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>();
        List<String> suites = problems.stream().flatMap(problem -> problem.publicSuites().stream()).toList();
        Stream.concat(suites.stream(), loadedByName(kit, suites).stream()).filter(seen::add).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            String path = waiting.remove().replace('.', '/') + ".class";
            if (Files.notExists(kit.suiteClasses().resolve(path))) {
                continue;
            }
            byte[] bytes = Files.readAllBytes(kit.suiteClasses().resolve(path));
            ClassSummary summary = ClassSummary.of(bytes);
            if (Files.exists(kit.template().resolve(SUPPORT + "java").resolve(summary.sourcePath()))) {
                jar.add(path, bytes);
            }
            summary.usedClasses().stream().filter(seen::add).forEach(waiting::add);
        }
        Handout.addAll(jar, kit.template().resolve(SUPPORT + "resources"), "", path -> true);
    }

    private static List<String> loadedByName(Kit kit, List<String> suites) throws IOException {
        Properties patterns = new Properties();
        patterns.load(new StringReader(
                TextDecoder.decode(Files.readAllBytes(kit.template().resolve(SUPPORT + "loaded-by-name.properties")))));
        StringBuilder sources = new StringBuilder();
        for (String suite : suites) {
            sources.append(TextDecoder.decode(Files.readAllBytes(kit.template().resolve(Handout.sourceOf(suite)))));
        }
        return patterns.stringPropertyNames().stream()
                .filter(name -> Pattern.compile(patterns.getProperty(name)).matcher(sources).find()).toList();
    }
}
