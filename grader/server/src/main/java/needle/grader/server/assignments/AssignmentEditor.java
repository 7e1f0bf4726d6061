package needle.grader.server.assignments;

import io.javalin.http.HttpStatus;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import needle.grader.base.InputException;
import needle.grader.course.Problem;
import needle.grader.server.rules.AssignmentSource;
import needle.grader.server.rules.Refusal;
import needle.grader.server.scores.Outcome;
import needle.grader.server.store.CourseStore;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Links;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.Route;
import needle.grader.server.web.StaffForm;
import needle.grader.server.web.Visit;

/** Creating and editing an assignment, in a form or as the text of its file. */
public record AssignmentEditor(CourseStore store) implements Feature {
    private static final String NEW = "/staff/new-assignment";
    private static final String EDIT = "/staff/assignments/{id}/edit";
    private static final Map<String, List<String>> CHOICES = Map.of(
            "hiddenResults", List.of("at-once", "on-release"), "feedback", List.of("", "full", "hint", "verdict"),
            "standings", List.of("false", "true"), "language", List.of("en", "ru", "zh"));

    /** The staff link is null for a new assignment. */
    private record EditorPage(String action, String staffLink, String id, List<FormField> fields,
            List<ProblemField> problems, String yaml, boolean asText, List<String> zones, String error) {
    }

    private record FormField(String name, String label, String help, String value, String type, boolean isTime,
            boolean isZone, List<Choice> choices) {
    }

    private record Choice(String value, String label, boolean chosen) {
    }

    private record ProblemField(String id, String title, boolean chosen, String points) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(NEW, Route.Access.STAFF, visit -> show(visit, null, AssignmentForm.blank(), "", null)),
                Route.post(NEW, Route.Access.STAFF, visit -> save(visit, null)),
                Route.get(EDIT, Route.Access.STAFF, visit -> {
                    AssignmentSource source = source(visit.id()).orElseThrow(Refusal::notFound);
                    show(visit, source, AssignmentForm.of(source, store.course()), source.yaml(), null);
                }),
                Route.post(EDIT, Route.Access.STAFF,
                        visit -> save(visit, source(visit.id()).orElseThrow(Refusal::notFound))));
    }

    /** The source is null for a new assignment. */
    private void save(Visit visit, AssignmentSource source) {
        String id = source == null ? visit.field("id").strip() : source.id();
        boolean asText = !visit.field("yaml").isBlank();
        AssignmentForm stored = source == null ? AssignmentForm.blank() : AssignmentForm.of(source, store.course());
        AssignmentForm form = asText ? stored : stored.filledFrom(visit);
        String yaml = asText ? visit.field("yaml").replace("\r\n", "\n") : form.yaml();
        try {
            if (!asText && form.points().isEmpty()) {
                throw new InputException("Choose at least one problem.");
            }
            StaffForm sent = new StaffForm(store, visit);
            Assignments assignments = new Assignments(sent.changes());
            Outcome outcome = source == null ? assignments.add(id, id + ".yaml", yaml)
                    : assignments.save(id, id + ".yaml", yaml);
            if (outcome instanceof Outcome.Stale stale) {
                AssignmentForm updated = asText ? form : form.updatedBy(stale.change().edits());
                visit.context().status(HttpStatus.CONFLICT);
                show(visit, source, updated, asText ? yaml : updated.yaml(),
                        stale.refusal().reason().in(visit.language()) + ". "
                        + visit.words().say(asText ? "stale-text" : "stale-fields"));
            } else {
                sent.answer(outcome, Links.classPage(id));
            }
        } catch (InputException e) {
            visit.keepSeen();
            visit.context().status(HttpStatus.BAD_REQUEST);
            show(visit, source, form, yaml, asText ? e.getMessage() : withKeyForLine(e.getMessage(), yaml));
        }
    }

    /** Someone who fills in a form has not seen the file whose line a complaint names. */
    private static String withKeyForLine(String complaint, String yaml) {
        return Pattern.compile("^.*?, line (\\d+)").matcher(complaint).replaceFirst(match -> Matcher.quoteReplacement(
                yaml.lines().skip(Long.parseLong(match.group(1)) - 1).findFirst().orElse("").split(":")[0].strip()));
    }

    private void show(Visit visit, AssignmentSource source, AssignmentForm form, String yaml, String error) {
        PageWords words = visit.words();
        List<String> order = List.copyOf(form.points().keySet());
        List<ProblemField> problems = store.course().problems().stream()
                .sorted(Comparator.comparingInt(each -> order.contains(each.id()) ? order.indexOf(each.id())
                        : order.size()))
                .map(each -> new ProblemField(each.id(), each.title().in(words.language()), order.contains(each.id()),
                        form.points().getOrDefault(each.id(), Problem.DEFAULT_POINTS.toPlainString()))).toList();
        String staffLink = source == null ? null : Links.classPage(source.id());
        visit.page("editor", words.say(source == null ? "new-assignment" : "edit-assignment"), new EditorPage(
                source == null ? NEW : staffLink + "/edit", staffLink, visit.isPost() ? visit.field("id") : "",
                AssignmentForm.KEYS.stream().map(key -> field(key, form.value(key), words)).toList(), problems, yaml,
                visit.isPost() && !visit.field("yaml").isBlank(),
                ZoneId.getAvailableZoneIds().stream().filter(zone -> zone.matches("(?!Etc|SystemV)\\w+/.*|UTC"))
                        .sorted().toList(), error));
    }

    private static FormField field(String key, String value, PageWords words) {
        List<Choice> choices = CHOICES.getOrDefault(key, List.of()).stream().map(choice -> new Choice(choice,
                words.say("choice-" + (choice.isEmpty() ? "default" : choice)), choice.equals(value))).toList();
        boolean isTime = AssignmentForm.TIMES.contains(key);
        String type = isTime ? "datetime-local" : "text";
        return new FormField(key, words.say("key-" + key), words.say("help-" + key), value,
                choices.isEmpty() ? type : null, isTime, key.equals("timezone"), choices);
    }

    private Optional<AssignmentSource> source(String id) {
        return store.database().read(tables -> tables.assignments().byId(id));
    }
}
