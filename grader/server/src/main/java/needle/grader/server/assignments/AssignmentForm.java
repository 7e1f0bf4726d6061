package needle.grader.server.assignments;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import needle.grader.course.AssignmentFile;
import needle.grader.course.Course;
import needle.grader.course.YamlNode;
import needle.grader.server.rules.AssignmentSource;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.Edit;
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

    static final List<String> TIMES = List.of("opens", "due", "closes");
    private static final String PROBLEM = "problems.";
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
        visit.fields("problem").forEach(id -> chosen.put(id, visit.field("points-" + id).strip()));
        return new AssignmentForm(KEYS.stream().collect(Collectors.toMap(key -> key, key -> visit.field(key).strip())),
                chosen, groups);
    }

    String value(String key) {
        return values.getOrDefault(key, "");
    }

    /** Every value, under a key such as {@code due} or {@code problems.kmp}. */
    Map<String, String> byKey() {
        Map<String, String> all = new LinkedHashMap<>();
        KEYS.forEach(key -> all.put(key, asInFile(key)));
        points.forEach((id, worth) -> all.put(PROBLEM + id, worth));
        groups.forEach((id, split) ->
                split.forEach((group, worth) -> all.put("groups." + id + "." + group, worth)));
        return all;
    }

    /** Takes over what someone else changed, wherever this form still has the value from before. */
    AssignmentForm updatedBy(List<Edit> edits) {
        AssignmentForm form = new AssignmentForm(new HashMap<>(values), new LinkedHashMap<>(points), groups);
        for (Edit edit : edits) {
            if (!form.byKey().getOrDefault(edit.key(), "").equals(Objects.toString(edit.before(), ""))) {
                continue;
            }
            if (edit.key().startsWith(PROBLEM)) {
                form.points.compute(edit.key().substring(PROBLEM.length()), (id, worth) -> edit.after());
            } else {
                String value = Objects.toString(edit.after(), "");
                form.values.put(edit.key(), TIMES.contains(edit.key()) ? value.replace(' ', 'T') : value);
            }
        }
        return form;
    }

    String yaml() {
        Map<String, Object> file = new LinkedHashMap<>();
        KEYS.stream().filter(key -> !value(key).isEmpty()).forEach(key -> file.put(key, asInFile(key)));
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

    private String asInFile(String key) {
        return TIMES.contains(key) ? value(key).replace('T', ' ') : value(key);
    }
}
