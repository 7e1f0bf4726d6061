package needle.grader.handout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.base.FileSet;
import needle.grader.base.InputException;
import needle.grader.base.SourceMentions;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.SubmissionRunner;
import needle.grader.supervisor.TimeLimits;
import needle.judge.Language;
import needle.testkit.home.HomeSetup;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.ProblemSpec;
import needle.testkit.run.Visibility;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;

/** A ready Maven project. It draws only on the template and the statements, so it can give nothing else away. */
public final class Handout {
    /** Where a project keeps what its test run has to know of the assignment. */
    public static final String HOME_SETUP = "src/test/resources/" + HomeSetup.FILE;
    /** Where it keeps the test kit. */
    public static final String JAR = "lib/needle-kit.jar";

    private static final String POM = "pom.xml";
    private static final String SOURCES = "src/main/java/";
    /** What builds, IDEs, editors and file managers leave in the template. */
    private static final Pattern LITTER = Pattern.compile("(target|out|bin)/.*|(.*/)?"
            + "(\\.(git|idea|vscode|settings|classpath|project|factorypath|DS_Store)|Thumbs\\.db)(/.*)?"
            + "|.*(\\.(iml|swp|bak|orig)|~)");
    /** These reach a handout as a jar, and as the stubs' comments. */
    private static final Pattern CONVERTED = Pattern.compile("(kit|javadoc)/.*|.*\\.class");

    private Handout() {
    }

    /** Starts a worker for the list of tests and the examples. No student code runs in it, so it needs no sandbox. */
    public static FileSet of(Course course, Assignment assignment) {
        try (SubmissionRunner runner = new SubmissionRunner(course, new Sandbox.PlainProcess(), TimeLimits.DEFAULT)) {
            return of(course, assignment, runner);
        }
    }

    public static FileSet of(Course course, Assignment assignment, SubmissionRunner runner) {
        Kit kit = course.kit();
        Set<String> leftOut = new HashSet<>(ownFiles(course.problems()));
        leftOut.removeAll(neededFiles(course, assignment));
        Stream.of(Language.values()).map(DocumentPaths::guideSource).forEach(leftOut::add);
        FileSet files = new FileSet();
        new Documents(kit, assignment, runner).addTo(files);
        try {
            addAll(files, kit.template(), "", path -> !leftOut.contains(path) && !CONVERTED.matcher(path).matches());
            files.add(POM, HandoutPom.of(kit.template().resolve(POM), assignment));
            files.add(JAR, TestKitJar.of(kit, assignment.problems()));
        } catch (IOException e) {
            throw new InputException("The student template cannot be read: " + e.getMessage(), e);
        }
        course.templateSources().stream().filter(path -> !leftOut.contains(SOURCES + path))
                .forEach(path -> files.add(SOURCES + path, StubSources.of(kit, path, assignment.language())));
        files.add(HOME_SETUP, homeSetup(course, assignment, runner).toYaml());
        return files;
    }

    /** Adds the wanted files of a folder, each under the prefix and its path in that folder. */
    static void addAll(FileSet files, Path folder, String prefix, Predicate<String> wanted) throws IOException {
        Path root = folder.toRealPath();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                String path = root.relativize(file).toString().replace('\\', '/');
                if (wanted.test(path) && !LITTER.matcher(path).matches()) {
                    files.add(prefix + path, Files.readAllBytes(file));
                }
            }
        }
    }

    private static HomeSetup homeSetup(Course course, Assignment assignment, SubmissionRunner runner) {
        List<HomeSetup.Entry> entries = new ArrayList<>();
        for (Problem problem : assignment.problems()) {
            ProblemSpec spec = problem.spec();
            List<PlannedTest> all = runner.plan(problem).tests();
            List<PlannedTest> visible = all.stream().filter(test -> test.visibility() == Visibility.PUBLIC)
                    .sorted(Comparator.comparingInt(test -> spec.groups().indexOf(test.group()))).toList();
            entries.add(new HomeSetup.Entry(spec, visible, all.size() - visible.size()));
        }
        return new HomeSetup(assignment.language(), course.givenSources().stream()
                .map(path -> FilenameUtils.removeExtension(path).replace('/', '.')).toList(), entries);
    }

    /** The assigned problems' files, those of no problem, and any other problem's that these cannot compile without. */
    private static Set<String> neededFiles(Course course, Assignment assignment) {
        Map<String, String> sources = new TreeMap<>();
        Path template = course.kit().template();
        FileUtils.listFiles(template.resolve("src").toFile(), new String[] {"java"}, true).forEach(file ->
                sources.put(template.relativize(file.toPath()).toString().replace('\\', '/'),
                        StubSources.read(file.toPath())));
        List<String> unassigned = new ArrayList<>(ownFiles(course.problems()));
        unassigned.removeAll(ownFiles(assignment.problems()));
        return SourceMentions.closure(sources.keySet().stream().filter(path -> !unassigned.contains(path)).toList(),
                sources);
    }

    /** The stubs and the public suites of these problems. */
    private static List<String> ownFiles(Collection<Problem> problems) {
        return problems.stream().flatMap(problem -> Stream.concat(
                problem.sources().stream().map(SOURCES::concat),
                problem.publicSuites().stream().map(Handout::sourceOf))).toList();
    }

    static String sourceOf(String suite) {
        return "src/test/java/" + suite.replace('.', '/') + ".java";
    }
}
