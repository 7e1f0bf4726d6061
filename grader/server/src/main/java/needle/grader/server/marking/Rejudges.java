package needle.grader.server.marking;

import java.util.List;
import java.util.Optional;
import needle.grader.base.InputException;
import needle.grader.server.rules.Change;
import needle.grader.server.scores.Caller;
import needle.grader.server.scores.ChangeNotes;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Outcome;
import needle.grader.server.store.AuditTable.Action;
import needle.grader.server.store.JobTable;
import needle.grader.server.store.Leftovers;
import needle.grader.server.store.Tables;

/**
 * Grading an assignment's uploads again, after the tests or the seed have changed. The new results are only proposed,
 * and nobody's score moves, until staff apply them.
 */
public record Rejudges(Changes changes) {
    /**
     * A rejudge that is under way or waits for a decision.
     *
     * @param failed how many uploads could not be graded again; they keep their results
     * @param change what applying it would do; nothing while any upload is waiting
     */
    public record RejudgePreview(long waiting, long failed, Change change) {
    }

    public Outcome start(String id) {
        if (!changes.caller().previewOnly()) {
            new Leftovers(changes.store().database(), id).clearRejudge();
        }
        return changes.make(Action.REJUDGE_START, id, (tables, notes) -> {
            changes.store().assignment(tables, id);
            if (tables.assignments().isRejudging(id) || !tables.assignments().startRejudge(id)) {
                throw new InputException("A rejudge of this assignment is already under way. Apply or cancel it.");
            }
            tables.jobs().addRejudge(id);
            notes.edit("", "rejudge", null, "started");
        });
    }

    /** Empty if none is under way. */
    public Optional<RejudgePreview> preview(String id) {
        Rejudges previewing = new Rejudges(new Changes(changes.store(), Caller.previewing(changes.caller().name())));
        return changes.store().database().snapshot(tables -> progress(tables, id)).map(found -> found.waiting() > 0
                ? found : new RejudgePreview(0, found.failed(), previewing.apply(id).change()));
    }

    public Outcome apply(String id) {
        return changes.make(Action.REJUDGE_APPLY, id, (tables, notes) -> {
            progress(tables, id).filter(found -> found.waiting() == 0)
                    .orElseThrow(() -> new InputException("There is no finished rejudge to apply."));
            tables.jobs().deleteAnswered(id);
            end(tables, notes, id, true);
        });
    }

    public Outcome cancel(String id) {
        return changes.make(Action.REJUDGE_CANCEL, id, (tables, notes) -> {
            if (!tables.assignments().isRejudging(id)) {
                throw new InputException("There is no rejudge to cancel.");
            }
            end(tables, notes, id, false);
        });
    }

    /**
     * Puts every job that was set aside back in the queue. Such an upload uses no attempt, so it can displace none and
     * no score can fall. Those that rise are logged when it has been graded.
     */
    public Outcome retrySetAside() {
        return changes.make(Action.RETRY, "", (tables, notes) -> {
            tables.jobs().setAside().forEach(job -> notes.edit("#" + job.upload(), "job", "set aside", "queued"));
            tables.jobs().retrySetAside(changes.caller().name());
        });
    }

    private static void end(Tables tables, ChangeNotes notes, String id, boolean applied) {
        tables.assignments().endRejudge(id, applied);
        tables.jobs().deleteRejudge(id);
        notes.edit("", "rejudge", "started", applied ? "applied" : "cancelled");
    }

    private static Optional<RejudgePreview> progress(Tables tables, String id) {
        if (!tables.assignments().isRejudging(id)) {
            return Optional.empty();
        }
        List<JobTable.Job> jobs = tables.jobs().ofAssignment(id, true);
        long failed = jobs.stream().filter(JobTable.Job::setAside).count();
        return Optional.of(new RejudgePreview(jobs.size() - failed, failed, Change.NONE));
    }
}
