package needle.grader.server.rules;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import needle.grader.course.AssignmentFile;
import needle.grader.course.Course;
import needle.grader.course.YamlNode;

/**
 * An assignment as it is stored: the instructor's file, word for word.
 *
 * @param defaultZone for a file that names none; it is fixed when the file is saved, so that all machines agree
 */
public record AssignmentSource(String id, String yaml, ZoneId defaultZone, boolean released) {
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:T| +)(\\d\\d?):(\\d\\d)(?::(\\d\\d))?");
    private static final List<String> YES = List.of("true", "yes", "on");
    private static final List<String> NO = List.of("false", "no", "off");

    /** Complaints call the file {@code fileName}. */
    public JudgeAssignment read(String fileName, Course course) {
        YamlNode root = AssignmentFile.parse(fileName, yaml, course);
        return new JudgeAssignment(id, AssignmentFile.read(root, course), root.find("feedback").isPresent(),
                deadlines(root), root.find("attempts").map(AssignmentSource::cap).orElse(null),
                root.find("hiddenResults").map(node -> node.oneOf(HiddenResults.class)).orElse(HiddenResults.AT_ONCE),
                root.find("standings").map(AssignmentSource::flag).orElse(false), released);
    }

    private Deadlines deadlines(YamlNode root) {
        LocalDateTime opens = root.find("opens").map(AssignmentSource::time).orElse(null);
        LocalDateTime due = root.find("due").map(AssignmentSource::time).orElse(null);
        LocalDateTime closes = root.find("closes").map(AssignmentSource::time).orElse(due);
        BigDecimal penalty = root.find("latePenalty").map(YamlNode::percent).orElse(BigDecimal.ZERO);
        if (due != null && closes.isBefore(due)) {
            throw root.get("closes").error("'closes' is before 'due'.");
        }
        if (opens != null && closes != null && !opens.isBefore(due == null ? closes : due)) {
            throw root.get("opens").error("'opens' is not before '" + (due == null ? "closes" : "due") + "'.");
        }
        return new Deadlines(root.find("timezone").map(AssignmentSource::zone).orElse(defaultZone), opens, due, closes,
                penalty);
    }

    private static LocalDateTime time(YamlNode node) {
        Matcher parts = TIME.matcher(node.plainText());
        if (!parts.matches()) {
            throw node.error("'" + node.text() + "' is not a local time such as 2027-03-01 23:59, year first.");
        }
        int[] numbers = IntStream.rangeClosed(1, parts.groupCount())
                .map(group -> Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"))).toArray();
        try {
            return LocalDateTime.of(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]);
        } catch (DateTimeException e) {
            throw node.error("there is no such time as '" + node.text() + "'.");
        }
    }

    /** Only names from the IANA list: an abbreviation such as CST stands for several zones. */
    private static ZoneId zone(YamlNode node) {
        String name = node.plainText().replace(' ', '_');
        return ZoneId.getAvailableZoneIds().stream().filter(name::equalsIgnoreCase).findFirst().map(ZoneId::of)
                .orElseThrow(() -> node.error("'" + node.text() + "' is not an IANA time zone such as Europe/Moscow, "
                        + "Asia/Shanghai or UTC."));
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
