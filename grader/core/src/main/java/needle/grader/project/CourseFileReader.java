package needle.grader.project;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import needle.grader.base.FileNames;
import needle.grader.course.Problem;
import needle.grader.course.ProblemFile;
import needle.grader.course.YamlNode;
import needle.judge.Translated;
import needle.testkit.base.Names;
import needle.testkit.guard.ForbiddenCall;

/** Reads {@code course.yaml} to its end, so that the instructor hears of all its errors at once. */
final class CourseFileReader {
    private final Project project;
    private final CompiledProject compiled;
    private final Errors errors;

    CourseFileReader(Project project, CompiledProject compiled, Errors errors) {
        this.project = project;
        this.compiled = compiled;
        this.errors = errors;
    }

    /** What is wrong is noted among the errors and left out. */
    CourseFile read() {
        YamlNode root = Files.exists(project.courseFile()) ? YamlNode.read(project.courseFile())
                : YamlNode.parse(Project.COURSE_FILE, "");
        errors.addAll(root.unknownKeys("title", "given", "forbidden", "style", "problems"));
        String title = value(root, "title", YamlNode::text).orElse(FileNames.of(project.home()));
        List<String> given = classes(root, "given", compiled.mainClasses());
        List<ForbiddenCall> bans = value(root, "forbidden", ProblemFile::forbidden).orElse(List.of());
        Optional<String> style = value(root, "style", this::styleRules);
        Optional<Map<String, YamlNode>> listed = value(root, "problems", YamlNode::entries);

        List<String> suites = compiled.testClasses().stream()
                .filter(suite -> !compiled.classesUsedBy(List.of(suite), given).isEmpty()).toList();
        List<CourseFile.Entry> problems = new ArrayList<>();
        if (listed.isPresent()) {
            listed.get().forEach((id, node) -> errors.attempt(() -> problem(id, node, suites, given, bans))
                    .ifPresent(problems::add));
        } else {
            suites.forEach(suite -> problems.add(new CourseFile.Entry(CourseFile.idOf(suite, suites), Optional.empty(),
                    List.of(suite), compiled.classesUsedBy(List.of(suite), given), List.of(), bans, Map.of(), root)));
        }
        return new CourseFile(title, given, style, listed.isPresent(), problems);
    }

    private CourseFile.Entry problem(String id, YamlNode node, List<String> allSuites, List<String> given,
            List<ForbiddenCall> sharedBans) {
        errors.addAll(node.unknownKeys("title", "tests", "classes", "groups", "forbidden", "budget"));
        Optional<Translated> title = value(node, "title", CourseFileReader::translated);
        List<String> suites = node.find("tests").isPresent() ? classes(node, "tests", allSuites)
                : allSuites.stream().filter(suite -> CourseFile.idOf(suite, allSuites).equals(id)).toList();
        List<String> named = classes(node, "classes", compiled.mainClasses());
        List<CourseFile.Group> groups = value(node, "groups", this::groups).orElse(List.of());
        List<ForbiddenCall> bans = value(node, "forbidden", ProblemFile::forbidden).orElse(List.of());
        Map<String, Long> budgets = value(node, "budget", this::budgets).orElse(Map.of());
        if (!id.matches("[\\p{L}\\d][\\p{L}\\d_-]*")) {
            throw node.error("the id '" + id + "' may have only letters, digits and hyphens.");
        } else if (suites.isEmpty()) {
            throw node.error("the problem '" + id + "' has no test class. List its classes under 'tests'.");
        }
        List<String> classes = Stream.concat(named.stream(), compiled.classesUsedBy(suites, given).stream())
                .filter(name -> !given.contains(name)).distinct().toList();
        return new CourseFile.Entry(id, title, suites, classes, groups,
                Stream.concat(sharedBans.stream(), bans.stream()).toList(), budgets, node);
    }

    private List<CourseFile.Group> groups(YamlNode byId) {
        List<CourseFile.Group> groups = new ArrayList<>();
        byId.entries().forEach((id, node) -> errors.attempt(() -> {
            if (node.isText()) {
                return new CourseFile.Group(id, Translated.same(id), node.number(), List.of());
            }
            errors.addAll(node.unknownKeys("title", "points", "tests"));
            return new CourseFile.Group(id,
                    value(node, "title", CourseFileReader::translated).orElse(Translated.same(id)),
                    node.get("points").number(), value(node, "tests", YamlNode::texts).orElse(List.of()));
        }).ifPresent(groups::add));
        BigDecimal sum = groups.stream().map(CourseFile.Group::points).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (groups.size() < byId.entries().size()) {
            return List.of();
        } else if (sum.compareTo(Problem.DEFAULT_POINTS) != 0) {
            throw byId.error("the groups add up to " + sum + ", not " + Problem.DEFAULT_POINTS + ".");
        }
        return groups;
    }

    private Map<String, Long> budgets(YamlNode node) {
        Map<String, Long> budgets = new LinkedHashMap<>();
        (node.isText() ? Map.of(CourseFile.Entry.EVERY_TEST, node) : node.entries()).forEach((method, steps) ->
                errors.attempt(() -> steps(steps)).ifPresent(count -> budgets.put(method, count)));
        return budgets;
    }

    private static long steps(YamlNode node) {
        String digits = node.plainText().replaceAll("[_, ](?=\\d{3})", "");
        if (!digits.matches("[1-9]\\d{0,9}")) {
            throw node.error("'" + node.text() + "' is not a number of steps such as 5000000.");
        }
        return Long.parseLong(digits);
    }

    private String styleRules(YamlNode node) {
        if (!node.text().matches("(config/[^.].*|[^/\\\\]*)\\.xml")
                || !Files.isRegularFile(project.home().resolve(node.text()))) {
            throw node.error("'" + node.text() + "' is not a Checkstyle file beside course.yaml or under config/.");
        }
        return Project.text(project.home().resolve(node.text()));
    }

    /** One text for all, or some of en, ru and zh; the first stands in for the rest. */
    private static Translated translated(YamlNode node) {
        if (node.isText()) {
            return Translated.same(node.text());
        }
        YamlNode first = node.withKeys("en", "ru", "zh").entries().values().stream().findFirst().orElse(node);
        return Translated.of(language -> node.find(language.toString()).orElse(first).text());
    }

    /** A class may be given by its simple name if only one has it. */
    private List<String> classes(YamlNode parent, String key, List<String> known) {
        return value(parent, key, node -> node.isText() ? List.of(node) : node.items()).orElse(List.of()).stream()
                .flatMap(item -> errors.attempt(() -> {
                    List<String> meant = known.contains(item.text()) ? List.of(item.text())
                            : known.stream().filter(name -> Names.simple(name).equals(item.text())).toList();
                    if (meant.size() > 1) {
                        throw item.error("'" + item.text() + "' may be " + String.join(" or ", meant) + ".");
                    }
                    return meant.stream().findFirst()
                            .orElseThrow(() -> item.unknown("class", known.stream().map(Names::simple).toList()));
                }).stream()).toList();
    }

    private <T> Optional<T> value(YamlNode parent, String key, Function<YamlNode, T> reader) {
        return errors.attempt(() -> parent.find(key).filter(node -> !node.isEmpty()).map(reader).orElse(null));
    }
}
