package needle.grader.project;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.testkit.base.ClassSummary;
import needle.testkit.base.Names;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;

/** What Maven made of a project: its classes, who uses whom, and its libraries. */
final class CompiledProject {
    static final String DEPENDENCY_TREE = "dependencies.txt";

    /** The worker and the handout bring these themselves. */
    private static final Pattern OWN_LIBRARY = Pattern.compile("(junit-(jupiter|platform)|opentest4j|needle-).*");
    private static final Pattern DIRECT_DEPENDENCY =
            Pattern.compile("(?m)^[+\\\\]- ([^:]+):([^:]+):jar:([^:]+):\\w+");
    private static final int VERSION_OF_JAVA_0 = 44;

    private final Path folder;
    private final SortedMap<String, ClassSummary> main;
    private final SortedMap<String, ClassSummary> tests;

    /** A library that the pom names. */
    record Dependency(String groupId, String artifactId, String version) {
    }

    CompiledProject(Path folder) {
        this.folder = folder;
        this.main = summaries(folder.resolve("classes"));
        this.tests = summaries(folder.resolve("test-classes"));
    }

    void copyTo(Kit kit) throws IOException {
        FileUtils.copyDirectory(folder.resolve("classes").toFile(), kit.referenceClasses().toFile());
        FileUtils.copyDirectory(folder.resolve("test-classes").toFile(), kit.suiteClasses().toFile());
        for (String jar : Project.filesUnder(folder.resolve("lib"), name -> !OWN_LIBRARY.matcher(name).matches())) {
            FileUtils.copyFile(folder.resolve("lib").resolve(jar).toFile(), kit.testLibraries().resolve(jar).toFile());
        }
    }

    List<Dependency> dependencies() {
        return DIRECT_DEPENDENCY.matcher(Project.text(folder.resolve(DEPENDENCY_TREE))).results()
                .filter(line -> !OWN_LIBRARY.matcher(line.group(2)).matches())
                .map(line -> new Dependency(line.group(1), line.group(2), line.group(3))).toList();
    }

    /** The top-level classes of {@code src/main/java}. */
    List<String> mainClasses() {
        return topLevel(main);
    }

    /** The top-level classes of {@code src/test/java}, helpers included. */
    List<String> testClasses() {
        return topLevel(tests);
    }

    List<String> testPackages() {
        return testClasses().stream().map(Names::packageOf).distinct().toList();
    }

    /** The path of a class's file under its source root. */
    String sourceOf(String className) {
        return main.getOrDefault(className, tests.get(className)).sourcePath();
    }

    List<Problem.StudentClass> located(List<String> classNames) {
        return classNames.stream().map(name -> new Problem.StudentClass(name, sourceOf(name))).toList();
    }

    Optional<String> firstJunit4Class() {
        return tests.keySet().stream().filter(name -> !Collections.disjoint(tests.get(name).usedClasses(),
                List.of("org.junit.Test", "junit.framework.TestCase"))).findFirst();
    }

    /** The Java that the reference was compiled for. */
    int javaRelease() {
        byte[] first = Project.bytes(folder.resolve("classes").resolve(main.firstKey().replace('.', '/') + ".class"));
        return ByteBuffer.wrap(first).getShort(6) - VERSION_OF_JAVA_0;
    }

    /** The student's classes that these tests name: themselves, through their helpers, or through a given class. */
    List<String> classesUsedBy(List<String> suites, List<String> given) {
        Set<String> seen = new LinkedHashSet<>(suites);
        Set<String> used = new LinkedHashSet<>();
        for (Deque<String> waiting = new ArrayDeque<>(suites); !waiting.isEmpty();) {
            String name = waiting.remove();
            String outermost = Names.outermost(name);
            if (tests.containsKey(name) || main.containsKey(name) && given.contains(outermost)) {
                tests.getOrDefault(name, main.get(name)).usedClasses().stream().filter(seen::add).forEach(waiting::add);
            } else if (main.containsKey(name)) {
                used.add(outermost);
            }
        }
        // The class that a test is named after stands for the problem.
        return used.stream().sorted(Comparator.comparingInt(name ->
                Names.simple(suites.get(0)).contains(Names.simple(name)) ? -name.length() : 0)).toList();
    }

    private static List<String> topLevel(SortedMap<String, ClassSummary> classes) {
        return classes.keySet().stream().filter(name -> !name.contains("$")).toList();
    }

    private static SortedMap<String, ClassSummary> summaries(Path root) {
        SortedMap<String, ClassSummary> summaries = new TreeMap<>();
        for (String path : Project.filesUnder(root, each -> each.endsWith(".class") && !each.endsWith("-info.class"))) {
            summaries.put(FilenameUtils.removeExtension(path).replace('/', '.'),
                    ClassSummary.of(Project.bytes(root.resolve(path))));
        }
        return summaries;
    }
}
