package needle.grader.server.assignments;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import needle.grader.course.AssignmentFile;
import needle.grader.course.Course;
import needle.grader.course.YamlNode;
import needle.grader.server.rules.AssignmentSource;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.store.Secrets;
import needle.grader.server.web.Visit;

/**
 * An assignment file as the fields of a form, and back. The form is checked by reading the file that it gives, so the
 * two cannot disagree.
 *
 * @param values by key of the file; empty for a key that is left out
 * @param points by id, for the chosen problems in their order
 * @param groups each problem's split into groups, which the form has no field for and carries over
 */
record AssignmentForm(Map<String, String> values, Map<String, String> points, Map<String, Map<String, String>> groups) {
    static final List<String> KEYS = List.of("title", "opens", "due", "closes", "timezone", "latePenalty", "attempts",
            "hiddenResults", "feedback", "standings", "language", "styleCap", "seed", "java");

    private static final List<String> TIMES = List.of("opens", "due", "closes");
    private static final YAMLMapper YAML = YAMLMapper.builder().enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER).build();

    /** With a seed of its own, since the default one is known to all who have Needle. */
    static AssignmentForm blank() {
        return new AssignmentForm(Map.of("seed", Secrets.create().substring(0, 16)), Map.of(), Map.of());
    }

    static AssignmentForm of(AssignmentSource source, Course course) {
        JudgeAssignment assignment = source.read(source.id(), course);
        YamlNode root = AssignmentFile.parse(source.id(), source.yaml(), course);
        Map<String, String> values = new HashMap<>();
        KEYS.forEach(key -> root.find(key).ifPresent(node -> values.put(key, node.text())));
        // A field that is a list or a date takes only one spelling of its value.
        Deadlines deadlines = assignment.deadlines();
        values.computeIfPresent("opens", (key, typed) -> deadlines.opens().toString());
        values.computeIfPresent("due", (key, typed) -> deadlines.due().toString());
        values.computeIfPresent("closes", (key, typed) -> deadlines.closes().toString());
        values.computeIfPresent("feedback", (key, typed) -> assignment.grading().feedback().toString());
        values.putAll(Map.of("timezone", deadlines.zone().getId(), "standings", String.valueOf(assignment.standings()),
                "hiddenResults", assignment.hiddenResults().toString(),
                "language", assignment.grading().language().toString()));
        Map<String, String> points = new LinkedHashMap<>();
        assignment.grading().tasks().forEach(task -> points.put(task.problem().id(), task.points().toPlainString()));
        Map<String, Map<String, String>> groups = new LinkedHashMap<>();
        root.find("groups").ifPresent(node -> node.entries().forEach((problem, split) -> split.entries().forEach(
                (group, worth) -> groups.computeIfAbsent(problem, unused -> new LinkedHashMap<>())
                        .put(group, worth.text()))));
        return new AssignmentForm(values, points, groups);
    }

    AssignmentForm filledFrom(Visit visit) {
        Map<String, String> chosen = new LinkedHashMap<>();
        visit.context().formParams("problem").forEach(id -> chosen.put(id, visit.field("points-" + id).strip()));
        return new AssignmentForm(KEYS.stream().collect(Collectors.toMap(key -> key, key -> visit.field(key).strip())),
                chosen, groups);
    }

    String value(String key) {
        return values.getOrDefault(key, "");
    }

    String yaml() {
        Map<String, Object> file = new LinkedHashMap<>();
        KEYS.stream().filter(key -> !value(key).isEmpty())
                .forEach(key -> file.put(key, TIMES.contains(key) ? value(key).replace('T', ' ') : value(key)));
        file.put("problems", points);
        if (!groups.isEmpty()) {
            file.put("groups", groups);
        }
        try {
            return YAML.writeValueAsString(file);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
