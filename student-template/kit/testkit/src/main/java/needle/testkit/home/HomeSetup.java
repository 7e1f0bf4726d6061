package needle.testkit.home;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import needle.judge.Language;
import needle.testkit.guard.ForbiddenCall;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.ProblemSpec;
import needle.testkit.run.TestSpec;
import needle.testkit.run.Visibility;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * What a student's project is told of its assignment, so that it can run the public tests as the grader does.
 *
 * @param given names of the classes that students use but do not write
 */
public record HomeSetup(Language language, List<String> given, List<Entry> problems) {
    /** Its name on the tests' class path. */
    public static final String FILE = "problems.yaml";

    private static final String HEADER = """
            # Tells `mvn test` how to run the public tests. `needle handout` writes this file.
            # The grader has its own copy, so a change here changes no score.
            """;

    /** One problem, with its public tests in the order in which a report shows them. */
    public record Entry(ProblemSpec spec, List<PlannedTest> publicTests, int hiddenTests) {
    }

    /** That of the project whose tests are running, if it has one. */
    static Optional<HomeSetup> current() {
        return Current.SETUP;
    }

    public String toYaml() {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (Entry problem : problems) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("classes", new ArrayList<>(problem.spec.classNames()));
            entry.put("suites", new ArrayList<>(problem.spec.publicSuites()));
            entry.put("publicTests", grouped(problem.publicTests, PlannedTest::group, PlannedTest::id));
            entry.put("hiddenTests", problem.hiddenTests);
            entry.put("forbidden", grouped(problem.spec.forbidden(), ForbiddenCall::owner, ForbiddenCall::member));
            if (problem.spec.sharesNoCode()) {
                Map<String, List<Number>> budgets = new LinkedHashMap<>();
                problem.publicTests.forEach(test -> problem.spec.test(test.id())
                        .ifPresent(each -> budgets.put(each.id(), List.of(each.budget(), each.cases()))));
                entry.put("testPackages", new ArrayList<>(problem.spec.testPackages()));
                entry.put("stepsAndCases", budgets);
            }
            entries.put(problem.spec.id(), entry);
        }
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("language", language.toString());
        file.put("given", new ArrayList<>(given));
        file.put("problems", entries);
        DumperOptions options = new DumperOptions();
        options.setWidth(100);
        options.setLineBreak(DumperOptions.LineBreak.UNIX);
        return HEADER + new Yaml(options).dump(file);
    }

    public static HomeSetup parse(String yaml) {
        try {
            Map<?, ?> file = new Yaml().load(yaml);
            List<Entry> problems = new ArrayList<>();
            ((Map<?, ?>) file.get("problems")).forEach((id, entry) -> problems.add(entry("" + id, (Map<?, ?>) entry)));
            return new HomeSetup(Language.valueOf(file.get("language").toString().toUpperCase(Locale.ROOT)),
                    texts(file.get("given")), problems);
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(FILE + " is damaged. Restore it from the handout.", e);
        }
    }

    private static Entry entry(String id, Map<?, ?> entry) {
        List<PlannedTest> tests = ungrouped(entry.get("publicTests"),
                (group, test) -> new PlannedTest(id, group, test, Visibility.PUBLIC));
        List<TestSpec> listed = new ArrayList<>();
        if (entry.get("stepsAndCases") instanceof Map<?, ?> budgets) {
            for (PlannedTest test : tests) {
                List<?> pair = (List<?>) budgets.get(test.id());
                listed.add(new TestSpec(test.id(), test.group(), Visibility.PUBLIC, ((Number) pair.get(0)).longValue(),
                        (Integer) pair.get(1)));
            }
        }
        return new Entry(new ProblemSpec(id, texts(entry.get("classes")), texts(entry.get("suites")), List.of(),
                tests.stream().map(PlannedTest::group).distinct().toList(),
                ungrouped(entry.get("forbidden"), ForbiddenCall::new), texts(entry.get("testPackages")), listed),
                tests, (Integer) entry.get("hiddenTests"));
    }

    private static <T> Map<String, List<String>> grouped(List<T> items, Function<T, String> key,
            Function<T, String> value) {
        return items.stream().collect(
                Collectors.groupingBy(key, LinkedHashMap::new, Collectors.mapping(value, Collectors.toList())));
    }

    private static <T> List<T> ungrouped(Object groups, BiFunction<String, String, T> item) {
        return groups == null ? List.of() : ((Map<?, ?>) groups).entrySet().stream().flatMap(group ->
                texts(group.getValue()).stream().map(value -> item.apply("" + group.getKey(), value))).toList();
    }

    private static List<String> texts(Object list) {
        return list == null ? List.of() : ((List<?>) list).stream().map(String::valueOf).toList();
    }

    /** Read on first use. */
    private static final class Current {
        static final Optional<HomeSetup> SETUP = Optional.ofNullable(ClassPath.read(FILE))
                .map(bytes -> parse(new String(bytes, StandardCharsets.UTF_8)));
    }
}
