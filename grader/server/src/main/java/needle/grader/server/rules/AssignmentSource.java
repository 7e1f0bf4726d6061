package needle.grader.server.rules;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import needle.grader.course.Assignment;
import needle.grader.course.AssignmentFile;
import needle.grader.course.Course;
import needle.grader.course.YamlNode;
import needle.judge.Language;

/**
 * An assignment as it is stored: the instructor's file, word for word.
 *
 * @param defaultZone for a file that names none; it is fixed when the file is saved, so that all machines agree
 */
public record AssignmentSource(String id, String yaml, ZoneId defaultZone, boolean released, boolean staffOnly) {
    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);
    private static final List<String> YES = List.of("true", "yes", "on");
    private static final List<String> NO = List.of("false", "no", "off");

    /** Complaints call the file {@code fileName}. */
    public JudgeAssignment read(String fileName, Course course) {
        YamlNode root = AssignmentFile.parse(fileName, yaml, course);
        Assignment grading = AssignmentFile.read(root, course);
        return new JudgeAssignment(id, grading, root.find("feedback").isPresent(),
                deadlines(root, grading.language() == Language.RU),
                root.find("attempts").map(AssignmentSource::cap).orElse(null),
                root.find("hiddenResults").map(node -> node.oneOf(HiddenResults.class)).orElse(HiddenResults.AT_ONCE),
                root.find("standings").map(AssignmentSource::flag).orElse(false), released, staffOnly);
    }

    private Deadlines deadlines(YamlNode root, boolean russian) {
        Function<String, Optional<TypedTime>> typed = key -> root.find(key)
                .map(node -> TypedTime.of(node, key.equals("opens") ? LocalTime.MIDNIGHT : END_OF_DAY, russian));
        ZoneId zone = root.find("timezone").map(TypedTime::zone)
                .or(() -> Stream.of("due", "closes", "opens").flatMap(key -> typed.apply(key).stream())
                        .map(TypedTime::offset).filter(Objects::nonNull).findFirst()
                        .map(offset -> ZoneId.ofOffset("UTC", offset)))
                .orElse(defaultZone);
        LocalDateTime opens = typed.apply("opens").map(time -> time.in(zone)).orElse(null);
        LocalDateTime due = typed.apply("due").map(time -> time.in(zone)).orElse(null);
        LocalDateTime closes = typed.apply("closes").map(time -> time.in(zone)).orElse(due);
        BigDecimal penalty = root.find("latePenalty").map(YamlNode::percent).orElse(BigDecimal.ZERO);
        if (due != null && closes.isBefore(due)) {
            throw root.get("closes").error("'closes' is before 'due'.");
        }
        if (opens != null && closes != null && !opens.isBefore(due == null ? closes : due)) {
            throw root.get("opens").error("'opens' is not before '" + (due == null ? "closes" : "due") + "'.");
        }
        return new Deadlines(zone, opens, due, closes, penalty);
    }

    private static int cap(YamlNode node) {
        if (!node.plainText().matches("[1-9]\\d{0,5}(\\.0+)?")) {
            throw node.error("'attempts' is a whole number from 1 up. Leave the key out for no cap.");
        }
        return new BigDecimal(node.plainText()).intValue();
    }

    private static boolean flag(YamlNode node) {
        String word = node.plainText().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw node.error("'" + node.text() + "' is neither true nor false.");
        }
        return YES.contains(word);
    }
}
