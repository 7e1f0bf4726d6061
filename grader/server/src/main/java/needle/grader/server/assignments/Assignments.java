package needle.grader.server.assignments;

import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.course.Problem;
import needle.grader.server.rules.AssignmentSource;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.scores.ChangeNotes;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Outcome;
import needle.grader.server.store.AuditTable.Action;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Tables;
import needle.grader.supervisor.SubmissionRunner;

/** What staff do to assignments. */
public record Assignments(Changes changes) {
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._()-]{0,63}(?<![ .])");

    /** Adds or updates. Scores follow new points, deadlines and caps at once; a new problem or seed needs a rejudge. */
    public Outcome save(String id, String fileName, String yaml) {
        return save(id, fileName, yaml, true);
    }

    /** Refuses an id that is taken. */
    Outcome add(String id, String fileName, String yaml) {
        return save(id, fileName, yaml, false);
    }

    /** Only until a student has uploaded something: no grade can be lost this way. */
    public Outcome delete(String id) {
        return changes.make(Action.DELETE, id, (tables, notes) -> {
            notes.summarise(changes.store().assignment(tables, id).grading().title());
            Set<Long> senders = tables.uploads().senders(id);
            if (tables.people().all().stream().anyMatch(each -> !each.isStaff() && senders.contains(each.id()))
                    || !tables.adjustments().all(id).isEmpty()) {
                throw new InputException("Students have submissions or points in this assignment, so it stays. "
                        + "You can hide it from them, or close it by giving it a deadline.");
            }
            noteKeys(notes, tables.assignments().byId(id), Optional.empty());
            tables.assignments().delete(id);
        });
    }

    public Outcome setReleased(String id, boolean released) {
        return changes.make(released ? Action.RELEASE : Action.WITHHOLD, id, (tables, notes) -> {
            notes.edit("", "released", changes.store().assignment(tables, id).released(), released);
            tables.assignments().setReleased(id, released);
        });
    }

    /** Students then neither see it nor submit to it. Its scores stay in the exports. */
    public Outcome setStaffOnly(String id, boolean staffOnly) {
        return changes.make(staffOnly ? Action.HIDE : Action.SHOW, id, (tables, notes) -> {
            notes.edit("", "hidden", changes.store().assignment(tables, id).staffOnly(), staffOnly);
            tables.assignments().setStaffOnly(id, staffOnly);
        });
    }

    /** Gives a store without assignments one of all the course's problems, open for ever. */
    public void addPracticeIfNone() {
        CourseStore store = changes.store();
        if (store.database().read(tables -> tables.assignments().all().isEmpty())) {
            save("practice", "practice.yaml", store.course().problems().stream().map(Problem::id)
                    .collect(Collectors.joining(", ", "title: Practice\nproblems: [", "]\n")));
        }
    }

    /** The assignment as it would be stored, in place of the one that is. */
    public static AssignmentSource sourceOf(Tables tables, String id, String yaml) {
        return tables.assignments().byId(id)
                .map(old -> new AssignmentSource(id, yaml, old.defaultZone(), old.released(), old.staffOnly()))
                .orElse(new AssignmentSource(id, yaml, ZoneId.systemDefault(), false, false));
    }

    private Outcome save(String id, String fileName, String yaml, boolean mayReplace) {
        if (!ID.matcher(id).matches()) {
            throw new InputException("'" + id + "' cannot be an assignment's id. Use up to 64 letters, digits, "
                    + "dots and dashes, such as week3.");
        }
        CourseStore store = changes.store();
        return changes.make(Action.ASSIGNMENT, id, (tables, notes) -> {
            Optional<AssignmentSource> old = tables.assignments().byId(id);
            if (old.isPresent() && !mayReplace) {
                throw new InputException("There is already an assignment with the id '" + id + "'.");
            }
            AssignmentSource source = sourceOf(tables, id, yaml);
            JudgeAssignment assignment = source.read(fileName, store.course());
            SubmissionRunner.requireJdkFor(assignment.grading());
            if (old.isPresent() && old.get().equals(source)) {
                return;
            } else if (old.isPresent() && yaml.isBlank()) {
                throw new InputException(fileName + " is empty, and would take away all that '" + id + "' sets.");
            }
            tables.assignments().save(source, store.now());
            notes.summarise(assignment.grading().title());
            noteKeys(notes, old, Optional.of(source));
            if (old.flatMap(store::readIfItFits).filter(before -> !assignment.isServedBy(before)).isPresent()) {
                markOutdated(tables, notes, id);
            }
        });
    }

    /** A rejudge that is under way would mix results of the old problems or seed with new ones. */
    private static void markOutdated(Tables tables, ChangeNotes notes, String id) {
        tables.assignments().markOutdated(id);
        if (tables.assignments().isRejudging(id)) {
            tables.jobs().deleteRejudge(id);
            tables.assignments().endRejudge(id, false);
            notes.edit("", "rejudge", "started", "cancelled");
        }
    }

    private void noteKeys(ChangeNotes notes, Optional<AssignmentSource> before, Optional<AssignmentSource> after) {
        Function<Optional<AssignmentSource>, Map<String, String>> keys = source -> source
                .filter(each -> changes.store().readIfItFits(each).isPresent())
                .map(each -> AssignmentForm.of(each, changes.store().course()).byKey()).orElse(Map.of());
        Map<String, String> old = keys.apply(before);
        Map<String, String> now = keys.apply(after);
        Stream.concat(now.keySet().stream(), old.keySet().stream()).distinct()
                .forEach(key -> notes.edit("", key, old.get(key), now.get(key)));
    }
}
