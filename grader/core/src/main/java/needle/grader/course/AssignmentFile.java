package needle.grader.course;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import needle.grader.course.Assignment.Task;
import needle.judge.Language;
import org.apache.commons.codec.digest.DigestUtils;

/** Reads an instructor's assignment file, in which every key is optional. */
public final class AssignmentFile {
    /** The judge reads those from {@code opens} on. Other commands pass over them, so one file serves both. */
    private static final List<String> KEYS = List.of("title", "problems", "language", "feedback", "styleCap", "seed",
            "opens", "due", "closes", "timezone", "latePenalty", "attempts", "hiddenResults", "standings");
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

    private AssignmentFile() {
    }

    public static Assignment read(Path file, Course course) {
        return read(YamlNode.read(file), course);
    }

    public static Assignment read(YamlNode file, Course course) {
        YamlNode root = file.withKeys(KEYS);
        Assignment defaults = Assignment.of(course);
        return new Assignment(
                root.find("title").map(YamlNode::text).orElse(defaults.title()),
                root.find("problems").map(node -> tasks(node, course)).orElse(defaults.tasks()),
                root.find("language").map(node -> node.oneOf(Language.class)).orElse(defaults.language()),
                root.find("feedback").map(node -> node.oneOf(FeedbackLevel.class)).orElse(defaults.feedback()),
                root.find("styleCap").map(AssignmentFile::percent).orElse(defaults.styleCap()),
                root.find("seed").map(node -> seed(node.text())).orElse(defaults.seed()),
                defaults.javaRelease());
    }

    /** Takes {@code id: points} lines, or a list of ids and such lines. */
    private static List<Task> tasks(YamlNode node, Course course) {
        List<String> known = course.problems().stream().map(Problem::id).toList();
        Map<String, BigDecimal> points = new LinkedHashMap<>();
        for (YamlNode item : node.isList() ? node.items() : List.of(node)) {
            pointsIn(item, known).forEach((id, worth) -> {
                if (points.put(id, worth) != null) {
                    throw item.error("the problem '" + id + "' is given twice.");
                }
            });
        }
        if (points.isEmpty()) {
            throw node.error("no problem is listed. Leave the key out to set them all.");
        }
        return points.entrySet().stream()
                .map(entry -> new Task(course.problem(entry.getKey()).orElseThrow(), entry.getValue()))
                .toList();
    }

    private static Map<String, BigDecimal> pointsIn(YamlNode item, List<String> known) {
        if (item.isText()) {
            if (!known.contains(item.text())) {
                throw item.unknown("problem", known);
            }
            return Map.of(item.text(), Problem.DEFAULT_POINTS);
        }
        Map<String, BigDecimal> points = new LinkedHashMap<>();
        item.withKeys(known).entries()
                .forEach((id, worth) -> points.put(id, worth.isEmpty() ? Problem.DEFAULT_POINTS : worth.number()));
        return points;
    }

    private static BigDecimal percent(YamlNode node) {
        if (node.number().compareTo(WHOLE) > 0) {
            throw node.error("the style cap is a percentage from 0 to 100.");
        }
        return node.number();
    }

    /** Any word or number will do as a seed. */
    private static long seed(String text) {
        return ByteBuffer.wrap(DigestUtils.sha256(text.getBytes(StandardCharsets.UTF_8))).getLong();
    }
}
