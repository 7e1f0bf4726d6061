package needle.grader.handout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import needle.grader.Graders;
import needle.grader.Program;
import needle.grader.Sources;
import needle.grader.Tools;
import needle.grader.check.Solutions;
import needle.grader.course.Problem;
import needle.judge.Language;
import needle.testkit.run.Visibility;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each public test has the same verdict at home as under the grader. */
class HomeParityTest {
    private static final Path THIS_JDK = Path.of(System.getProperty("java.home"));
    private static final Map<String, Map<String, String>> GRADED = new HashMap<>();

    private static HomeProject home;

    @BeforeAll
    static void handOut(@TempDir Path folder) throws IOException {
        home = new HomeProject(folder, Graders.assignment());
    }

    static Stream<Named<Problem>> problems() {
        return Graders.assignment().problems().stream().map(problem -> Named.of(problem.id(), problem));
    }

    @ParameterizedTest
    @EnumSource
    void aSampleAgrees(HomeProject.Compiler compiler) throws Exception {
        compareSample(compiler, THIS_JDK);
    }

    @Test
    @Tag("long")
    void theSampleAgreesOnJdk25() throws Exception {
        String jdk = Objects.requireNonNullElseGet(System.getenv("JDK25_HOME"), () -> Tools.absent("JDK25_HOME"));
        for (HomeProject.Compiler compiler : HomeProject.Compiler.values()) {
            compareSample(compiler, Path.of(jdk));
        }
    }

    /** The right ones go through both compilers, since failing one of them is the worse fault. */
    @ParameterizedTest
    @MethodSource("problems")
    @Tag("long")
    void everyKnownSolutionAgrees(Problem problem) throws Exception {
        compare(problem, known(problem, ".*"), HomeProject.Compiler.JAVAC, THIS_JDK);
        compare(problem, known(problem, "right/.*"), HomeProject.Compiler.ECLIPSE, THIS_JDK);
    }

    private static void compareSample(HomeProject.Compiler compiler, Path jdk) throws Exception {
        Problem kmp = Graders.COURSE.problem("kmp").orElseThrow();
        Map<String, String> sample = known(kmp,
                ".*/(prints-each-step|library-index-of|loses-overlaps|naive-on-a-copy|stuck-on-mismatch)\\.yaml");
        assertEquals(5, sample.size());
        sample.put("joins strings", Sources.reference().beforeEachSearch("Kmp", """
                String log = "";
                for (int i = 0; i < text.length(); i++) { log += i + ":" + 0.5 + 'c' + (long) i + "\\1" + null; }
                """).text("Kmp"));
        sample.put("swallows the stop", Sources.reference().beforeEachSearch("Kmp", """
                while (pattern != null) { try { while (limit > 0) { } } catch (Throwable t) { } finally { limit++; } }
                """).text("Kmp"));
        sample.put("exits", Sources.reference().beforeEachSearch("Kmp", "System.exit(0);").text("Kmp"));

        Set<String> seen = compare(kmp, sample, compiler, jdk);

        assertTrue(seen.containsAll(List.of("accepted", "wrong answer", "too slow", "forbidden call")), seen::toString);
    }

    private static Map<String, String> known(Problem problem, String names) {
        Map<String, String> sources = new TreeMap<>();
        new Solutions(Graders.COURSE.kit(), problem).read().stream().filter(each -> each.name().matches(names))
                .forEach(each -> sources.put(each.name(), each.source()));
        return sources;
    }

    /** Returns the verdicts that occurred. */
    private static Set<String> compare(Problem problem, Map<String, String> sources, HomeProject.Compiler compiler,
            Path jdk) throws Exception {
        Map<String, Path> compiled = new TreeMap<>();
        for (Map.Entry<String, String> source : sources.entrySet()) {
            compiled.put(source.getKey(), home.compile(problem, source.getValue(), compiler));
        }
        Program.Result run = home.test(jdk, List.of(), problem.publicSuites().get(0), List.copyOf(compiled.values()));
        Set<String> seen = new TreeSet<>();
        compiled.forEach((name, classes) -> {
            Map<String, String> expected = GRADED.computeIfAbsent(sources.get(name), text -> graded(problem, text));
            assertEquals(expected, HomeProject.verdicts(run, classes), name);
            seen.addAll(expected.values());
        });
        return seen;
    }

    private static Map<String, String> graded(Problem problem, String source) {
        Map<String, String> verdicts = new TreeMap<>();
        Graders.grade(Sources.reference().with(problem.source(), source), problem.id()).problems().get(0).tests()
                .stream().filter(test -> test.visibility() == Visibility.PUBLIC)
                .forEach(test -> verdicts.put(test.id().split("#")[1], test.verdict().title(Language.EN)));
        return verdicts;
    }
}
