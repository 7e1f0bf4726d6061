package needle.grader.server.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.server.rules.Attempt;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Total;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.AuditTable;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.JobTable;
import needle.grader.server.store.Tables;

/**
 * Grading an assignment's uploads again, after the tests or the seed have changed. The new results are only proposed,
 * and nobody's score moves, until staff apply them. The actor is the login that the audit record names.
 */
public record Rejudges(CourseStore store, String actor) {

    /** A student who would gain or lose on some problem. */
    public record ScoreChange(Total before, Total after) {
        /** The ids of those on which they would. */
        public List<String> problems() {
            return Stream.concat(before.problems().stream(), after.problems().stream()).map(Counted::problem).distinct()
                    .filter(id -> !before.problem(id).map(Counted::points)
                            .equals(after.problem(id).map(Counted::points))).toList();
        }

        @Override
        public String toString() {
            return before.person().login() + " " + Objects.toString(before.points(), "–") + " → "
                    + Objects.toString(after.points(), "–");
        }
    }

    /**
     * A rejudge that is under way or waits for a decision.
     *
     * @param failed how many uploads could not be graded again; they keep their results
     * @param changes empty while any upload is waiting
     */
    public record RejudgePreview(long waiting, long failed, List<ScoreChange> changes) {
    }

    public void start(String id) {
        store.database().change(tables -> {
            store.assignment(tables, id);
            if (tables.assignments().isRejudging(id)) {
                throw new InputException("A rejudge of this assignment is already under way. Apply or cancel it.");
            }
            tables.assignments().setRejudging(id, true);
            tables.jobs().addRejudge(id);
            tables.audit().add(store.now(), actor, AuditTable.Action.REJUDGE_START, id, "");
        });
    }

    public Optional<RejudgePreview> preview(String id) {
        return store.database().snapshot(tables -> preview(tables, store.assignment(tables, id)));
    }

    public void apply(String id) {
        store.database().change(tables -> {
            JudgeAssignment assignment = store.assignment(tables, id);
            RejudgePreview preview = preview(tables, assignment).filter(each -> each.waiting() == 0)
                    .orElseThrow(() -> new InputException("There is no finished rejudge to apply."));
            tables.results().applyProposed(id);
            tables.jobs().deleteAnswered(id);
            new Totals(tables, assignment).recountAll();
            end(tables, id, AuditTable.Action.REJUDGE_APPLY, preview.changes().stream()
                    .map(ScoreChange::toString).collect(Collectors.joining(", ")));
        });
    }

    public void cancel(String id) {
        store.database().change(tables -> {
            if (!tables.assignments().isRejudging(id)) {
                throw new InputException("There is no rejudge to cancel.");
            }
            tables.results(true).deleteAll(id);
            end(tables, id, AuditTable.Action.REJUDGE_CANCEL, "");
        });
    }

    /** Puts every job that was set aside back in the queue, and returns their number. */
    public int retrySetAside() {
        return store.database().write(tables -> {
            int jobs = tables.jobs().retrySetAside();
            tables.audit().add(store.now(), actor, AuditTable.Action.RETRY, "", Integer.toString(jobs));
            return jobs;
        });
    }

    private void end(Tables tables, String id, AuditTable.Action action, String detail) {
        tables.jobs().deleteRejudge(id);
        tables.assignments().setRejudging(id, false);
        tables.audit().add(store.now(), actor, action, id, detail);
    }

    private static Optional<RejudgePreview> preview(Tables tables, JudgeAssignment assignment) {
        if (!tables.assignments().isRejudging(assignment.id())) {
            return Optional.empty();
        }
        List<JobTable.Job> jobs = tables.jobs().ofAssignment(assignment.id(), true);
        long failed = jobs.stream().filter(JobTable.Job::setAside).count();
        return Optional.of(new RejudgePreview(jobs.size() - failed, failed,
                jobs.size() > failed ? List.of() : changes(tables, assignment)));
    }

    private static List<ScoreChange> changes(Tables tables, JudgeAssignment assignment) {
        Set<Long> regraded = tables.results(true).uploads(assignment.id());
        Totals totals = new Totals(tables, assignment);
        List<ScoreChange> changes = new ArrayList<>();
        for (Total before : totals.ofStudents()) {
            Person person = before.person();
            List<Attempt> attempts = Stream.concat(
                    tables.results().attempts(assignment.id(), person.id()).stream()
                            .filter(attempt -> !regraded.contains(attempt.upload())),
                    tables.results(true).attempts(assignment.id(), person.id()).stream()).toList();
            Total after = new Total(person, totals.counting(person, attempts).best(), before.adjustment());
            changes.add(new ScoreChange(before, after));
        }
        return changes.stream().filter(change -> !change.problems().isEmpty()).toList();
    }
}
