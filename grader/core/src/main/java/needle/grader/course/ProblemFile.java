package needle.grader.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.base.FileNames;
import needle.grader.course.Problem.Group;
import needle.grader.course.Problem.StudentClass;
import needle.judge.Translated;
import needle.testkit.guard.ForbiddenCall;
import needle.testkit.run.TestSpec;
import needle.testkit.run.Visibility;
import org.yaml.snakeyaml.Yaml;

/** {@code problem.yaml}. The folder's name is the problem's id. */
public final class ProblemFile {
    private ProblemFile() {
    }

    static Problem read(Path folder, List<ForbiddenCall> sharedBans) {
        YamlNode root = YamlNode.read(folder.resolve("problem.yaml"))
                .withKeys("order", "title", "source", "classes", "suites", "groups", "forbidden", "tests");
        YamlNode suites = root.get("suites").withKeys("public", "hidden", "packages");
        List<ForbiddenCall> ownBans = root.find("forbidden").map(ProblemFile::forbidden).orElse(List.of());
        return new Problem(FileNames.of(folder), root.get("order").number().intValue(), translated(root.get("title")),
                classes(root), suites.get("public").texts(), suites.get("hidden").texts(), groups(root.get("groups")),
                Stream.concat(sharedBans.stream(), ownBans.stream()).distinct().toList(),
                suites.find("packages").map(YamlNode::texts).orElse(List.of()),
                root.find("tests").map(ProblemFile::tests).orElse(List.of()));
    }

    /** The text that reads back as this problem. */
    public static String toYaml(Problem problem) {
        Map<String, Object> file = new TreeMap<>(Map.of("order", problem.order(), "title", toMap(problem.title()),
                "suites", new TreeMap<>(Map.of("public", problem.publicSuites(), "hidden", problem.hiddenSuites(),
                        "packages", problem.testPackages())),
                "groups", problem.groups().stream().map(group -> new TreeMap<>(Map.of("id", group.id(),
                        "title", toMap(group.title()), "points", group.points().toPlainString()))).toList(),
                "tests", problem.tests().stream().map(test -> new TreeMap<>(Map.of("id", test.id(),
                        "group", test.group(), "visibility", test.visibility().toString(), "budget", test.budget(),
                        "cases", test.cases()))).toList(),
                "forbidden", problem.forbidden().stream().collect(Collectors.groupingBy(ForbiddenCall::owner,
                        LinkedHashMap::new, Collectors.mapping(ForbiddenCall::member, Collectors.toList()))),
                "classes", problem.classes().stream().collect(Collectors.toMap(StudentClass::name,
                        StudentClass::source, (first, same) -> first, LinkedHashMap::new))));
        return new Yaml().dump(file);
    }

    private static Map<String, String> toMap(Translated text) {
        return new TreeMap<>(Map.of("en", text.en(), "ru", text.ru(), "zh", text.zh()));
    }

    private static List<StudentClass> classes(YamlNode root) {
        if (root.find("classes").isPresent()) {
            return root.get("classes").entries().entrySet().stream()
                    .map(entry -> new StudentClass(entry.getKey(), entry.getValue().text())).toList();
        }
        YamlNode sources = root.get("source");
        if (sources.isList() && sources.items().isEmpty()) {
            throw sources.error("no file is listed.");
        }
        return (sources.isList() ? sources.items() : List.of(sources)).stream().map(source -> {
            if (!source.text().matches("(\\w+/)+\\w+\\.java")) {
                throw source.error("expected a path under the source root, such as course/Solution.java.");
            }
            return StudentClass.in(source.text());
        }).toList();
    }

    private static List<TestSpec> tests(YamlNode list) {
        return list.items().stream().map(test -> new TestSpec(test.get("id").text(), test.get("group").text(),
                test.get("visibility").oneOf(Visibility.class), Long.parseLong(test.get("budget").text()),
                test.get("cases").number().intValue())).toList();
    }

    private static Translated translated(YamlNode node) {
        node.withKeys("en", "ru", "zh");
        return new Translated(node.get("en").text(), node.get("ru").text(), node.get("zh").text());
    }

    private static List<Group> groups(YamlNode list) {
        List<Group> groups = new ArrayList<>();
        for (YamlNode item : list.items()) {
            String id = item.withKeys("id", "title", "points").get("id").text();
            if (groups.stream().anyMatch(group -> group.id().equals(id))) {
                throw item.error("the group '" + id + "' is given twice.");
            }
            groups.add(new Group(id, translated(item.get("title")), item.get("points").number()));
        }
        if (groups.stream().allMatch(group -> group.points().signum() == 0)) {
            throw list.error("no group has any points.");
        }
        return List.copyOf(groups);
    }

    /** Lists of members, each under the name of its class. */
    public static List<ForbiddenCall> forbidden(YamlNode byClass) {
        return byClass.entries().entrySet().stream()
                .flatMap(entry -> entry.getValue().texts().stream()
                        .map(member -> new ForbiddenCall(entry.getKey(), member)))
                .toList();
    }
}
