package needle.grader.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import needle.grader.course.Problem.Group;
import needle.judge.Translated;
import needle.testkit.guard.ForbiddenCall;

/** Reads {@code problem.yaml}. The folder's name is the problem's id. */
final class ProblemFile {
    private ProblemFile() {
    }

    static Problem read(Path folder) {
        YamlNode root = YamlNode.read(folder.resolve("problem.yaml"))
                .withKeys("order", "title", "source", "suites", "groups", "forbidden");
        YamlNode source = root.get("source");
        if (!source.text().matches("(\\w+/)+\\w+\\.java")) {
            throw source.error("expected a path under the source root, such as course/Solution.java.");
        }
        YamlNode suites = root.get("suites").withKeys("public", "hidden");
        return new Problem(folder.getFileName().toString(), root.get("order").number().intValue(),
                translated(root.get("title")), source.text(), suites.get("public").texts(),
                suites.get("hidden").texts(), groups(root.get("groups")),
                root.find("forbidden").map(ProblemFile::forbidden).orElse(List.of()));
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

    private static List<ForbiddenCall> forbidden(YamlNode byClass) {
        return byClass.entries().entrySet().stream()
                .flatMap(entry -> entry.getValue().texts().stream()
                        .map(member -> new ForbiddenCall(entry.getKey(), member)))
                .toList();
    }
}
