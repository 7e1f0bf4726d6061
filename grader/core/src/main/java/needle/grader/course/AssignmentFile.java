package needle.grader.course;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import needle.grader.base.InputException;
import needle.grader.course.Assignment.Task;
import needle.grader.course.Problem.Group;
import needle.judge.Language;
import org.apache.commons.codec.digest.DigestUtils;

/** Reads an instructor's assignment file, in which every key is optional. */
public final class AssignmentFile {
    /** The judge reads those from {@code opens} on. Other commands pass over them, so one file serves both. */
    private static final List<String> KEYS = List.of("title", "problems", "groups", "language", "feedback",
            "styleCap", "seed", "java",
            "opens", "due", "closes", "timezone", "latePenalty", "attempts", "hiddenResults", "standings");

    private AssignmentFile() {
    }

    /**
     * The YAML that an assignment's text means. A valid text is taken as it stands. In any other, tabs, full-width
     * punctuation and the like are mended first.
     *
     * @param file what complaints will call it
     */
    public static YamlNode parse(String file, String text, Course course) {
        try {
            YamlNode asWritten = YamlNode.parse(file, TypedYaml.withWholeTitle(text));
            read(asWritten, course);
            return asWritten;
        } catch (InputException e) {
            // A mistake that mending does not remove is found again, on the same line.
            return YamlNode.parse(file, TypedYaml.mended(text));
        }
    }

    public static Assignment read(Path file, Course course) {
        return read(parse(file.toString(), YamlNode.textOf(file), course), course);
    }

    /** Reads what {@link #parse} gave. */
    public static Assignment read(YamlNode file, Course course) {
        YamlNode root = file.withKeys(KEYS);
        Assignment defaults = Assignment.of(course);
        List<Task> tasks = root.find("problems").map(node -> tasks(node, course)).orElse(defaults.tasks());
        Map<String, YamlNode> splits = root.find("groups").map(node -> node.entries(ids(course))).orElse(Map.of());
        return new Assignment(
                root.find("title").map(YamlNode::text).orElse(defaults.title()),
                tasks.stream().map(task -> withSplit(task, splits.get(task.problem().id()))).toList(),
                root.find("language").map(AssignmentFile::language).orElse(defaults.language()),
                root.find("feedback").map(node -> node.oneOf(FeedbackLevel.class)).orElse(defaults.feedback()),
                root.find("styleCap").map(YamlNode::percent).orElse(defaults.styleCap()),
                root.find("seed").map(node -> seed(node.text())).orElse(defaults.seed()),
                root.find("java").map(AssignmentFile::release).orElse(defaults.javaRelease()));
    }

    private static List<String> ids(Course course) {
        return course.problems().stream().map(Problem::id).toList();
    }

    /** Takes {@code id: points} lines, or a list of ids and such lines. */
    private static List<Task> tasks(YamlNode node, Course course) {
        Map<String, Task> tasks = new LinkedHashMap<>();
        for (YamlNode item : node.isList() ? node.items() : List.of(node)) {
            for (Task task : tasksIn(item, course)) {
                if (tasks.put(task.problem().id(), task) != null) {
                    throw item.error("the problem '" + task.problem().id() + "' is given twice.");
                }
            }
        }
        if (tasks.isEmpty()) {
            throw node.error("no problem is listed. Leave the key out to set them all.");
        }
        return List.copyOf(tasks.values());
    }

    private static List<Task> tasksIn(YamlNode item, Course course) {
        List<Task> tasks = new ArrayList<>();
        if (item.isText()) {
            for (String typed : item.plainText().split("[,;、]")) {
                String id = Spelling.meant(typed, ids(course)).orElseThrow(() -> item.error(
                        "unknown problem '" + typed.strip() + "'. " + Spelling.advice(typed, ids(course))));
                tasks.add(new Task(course.problem(id).orElseThrow(), Problem.DEFAULT_POINTS));
            }
        } else {
            item.entries(ids(course)).forEach((id, worth) -> tasks.add(new Task(course.problem(id).orElseThrow(),
                    worth.isEmpty() ? Problem.DEFAULT_POINTS : worth.number())));
        }
        return tasks;
    }

    /** A group that is left out is worth nothing. The sum is checked, so none is left out by mistake. */
    private static Task withSplit(Task task, YamlNode split) {
        if (split == null) {
            return task;
        }
        List<String> known = task.problem().groups().stream().map(Group::id).toList();
        Map<String, YamlNode> given = split.entries(known);
        Problem problem = task.problem().withGroups(task.problem().groups().stream()
                .map(group -> new Group(group.id(), group.title(),
                        given.containsKey(group.id()) ? given.get(group.id()).number() : BigDecimal.ZERO))
                .toList());
        BigDecimal sum = problem.groupPoints();
        if (sum.signum() == 0 || sum.compareTo(task.points()) != 0 && sum.compareTo(Problem.DEFAULT_POINTS) != 0) {
            List<String> leftOut = known.stream().filter(id -> !given.containsKey(id)).toList();
            throw split.error("the groups of '" + problem.id() + "' add up to " + sum + ", not to "
                    + (task.points().signum() == 0 ? Problem.DEFAULT_POINTS : task.points()) + "."
                    + (leftOut.isEmpty() ? "" : " Left out, and so worth 0: " + String.join(", ", leftOut) + "."));
        }
        return new Task(problem, task.points());
    }

    private static Language language(YamlNode node) {
        return LanguageNames.meant(node.plainText()).orElseGet(() -> node.oneOf(Language.class));
    }

    private static int release(YamlNode node) {
        String number = node.plainText().replaceFirst("(?i)^(java|jdk)[ -]?", "");
        if (!number.matches("\\d\\d") || Integer.parseInt(number) < Assignment.DEFAULT_RELEASE) {
            throw node.error("'" + node.text() + "' is not a Java release from " + Assignment.DEFAULT_RELEASE
                    + " on, such as 21.");
        }
        return Integer.parseInt(number);
    }

    /** Any word or number will do as a seed. */
    private static long seed(String text) {
        return ByteBuffer.wrap(DigestUtils.sha256(text.getBytes(StandardCharsets.UTF_8))).getLong();
    }
}
