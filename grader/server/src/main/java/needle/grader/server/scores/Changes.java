package needle.grader.server.scores;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.rules.Change;
import needle.grader.server.rules.Edit;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.ScoreMove;
import needle.grader.server.rules.Total;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadResult;
import needle.grader.server.store.AuditTable;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Tables;

/**
 * The one way in which staff change what counts. An action only writes its own few rows. This compares the terms before
 * and after, counts the scores that they touch, asks for consent, and logs the old and new values.
 *
 * <p>A long count must not hold the write lock. So the action is tried, and undone while much is left to count; that is
 * counted without the lock; and the action is tried again, until only those who submitted meanwhile are left.
 */
public record Changes(CourseStore store, Caller caller) {
    /** So many may be counted under the lock. It doubles with each try, so that even a busy judge comes to an end. */
    private static final int FEW_PEOPLE = 2;
    private static final Comparator<ScoreMove> ORDER =
            Comparator.comparing(ScoreMove::assignment).thenComparing(ScoreMove::login);

    /**
     * Makes a change, or only finds what it would be.
     *
     * @param assignment empty if it may concern all
     * @param work may run several times, and must change nothing but the tables
     */
    public Outcome make(AuditTable.Action action, String assignment, BiConsumer<Tables, ChangeNotes> work) {
        Run run = new Run(this, action, assignment, work);
        try {
            for (int few = FEW_PEOPLE; ; few *= 2) {
                Optional<Outcome> outcome = run.tryOnce(few);
                if (outcome.isPresent()) {
                    return outcome.get();
                }
                run.recounts.values().forEach(recount -> recount.work(caller.previewOnly()));
                if (caller.previewOnly()) {
                    return new Outcome.Proposed(run.change());
                }
            }
        } finally {
            if (!caller.previewOnly()) {
                run.clearLeftovers();
            }
        }
    }

    /** Stores the result of a job that the caller retried, and logs the score that it moves. */
    public void recordRetried(Totals totals, Upload upload, UploadResult result) {
        Person person = totals.tables().people().byId(upload.person()).orElseThrow();
        Total before = totals.of(person);
        totals.record(upload, result, false);
        List<ScoreMove> moves = ScoreMove.between(upload.assignment(), before, totals.of(person))
                .filter(move -> person.isStudent()).stream().toList();
        totals.tables().audit().add(new AuditTable.AuditRecord(0, store.now(), caller.name(),
                AuditTable.Action.RETRY_GRADED, upload.assignment(), "#" + upload.id(),
                new Change(List.of(), moves, List.of())), null);
    }

    /** One call of {@link #make}, and what it has counted so far. */
    private static final class Run {
        private final CourseStore store;
        private final Caller caller;
        private final AuditTable.Action action;
        private final String assignment;
        private final BiConsumer<Tables, ChangeNotes> work;
        private final Map<String, Recount> recounts = new HashMap<>();
        private final List<Recount> begun = new ArrayList<>();
        private ChangeNotes notes;

        Run(Changes changes, AuditTable.Action action, String assignment, BiConsumer<Tables, ChangeNotes> work) {
            this.store = changes.store();
            this.caller = changes.caller();
            this.action = action;
            this.assignment = assignment;
            this.work = work;
        }

        /** Empty if too much is left to count. */
        Optional<Outcome> tryOnce(int few) {
            return store.database().writeIf(tables -> repeated(tables).or(() -> attempt(tables, few)),
                    outcome -> outcome.orElse(null) instanceof Outcome.Made);
        }

        Change change() {
            return notes.with(recounts.values().stream().flatMap(Recount::moves).sorted(ORDER).toList());
        }

        /** The change stands even if this fails, and the next one clears up. */
        void clearLeftovers() {
            try {
                begun.forEach(Recount::clearLeftovers);
            } catch (RuntimeException e) {
                JudgeLog.note("old rows were not cleared away: " + JudgeLog.describe(e));
            }
        }

        /** A form that is sent again has had its effect, unless that was changed since. */
        private Optional<Outcome> repeated(Tables tables) {
            return Optional.ofNullable(caller.form()).flatMap(form -> tables.audit().byRequest(form.hash()))
                    .map(record -> stale(tables, record.change(), record.id())
                            .orElse(new Outcome.Made(record.change(), record.id())));
        }

        private Optional<Outcome> attempt(Tables tables, int few) {
            Map<String, Terms> before = Terms.read(store, tables, assignment);
            notes = new ChangeNotes();
            work.accept(tables, notes);
            Optional<Outcome> stale = Optional.ofNullable(caller.form())
                    .flatMap(form -> stale(tables, notes.with(List.of()), form.seen()));
            if (stale.isPresent()) {
                return stale;
            }
            survey(tables, before, Terms.read(store, tables, assignment));
            if (!recounts.values().stream().allMatch(recount -> recount.isNearlyDone(few))) {
                return Optional.empty();
            }
            recounts.values().forEach(recount -> recount.finish(tables));
            Change change = change();
            if (caller.previewOnly() || change.needsConsent() && !caller.consents().test(change)) {
                return Optional.of(new Outcome.Proposed(change));
            }
            return Optional.of(new Outcome.Made(change, notes.isEmpty() ? 0 : tables.audit().add(
                    new AuditTable.AuditRecord(0, store.now(), caller.name(), action, assignment, notes.summary(),
                            change), caller.form() == null ? null : caller.form().hash())));
        }

        /** A form is stale if it would change a value that was changed after its page was made. */
        private Optional<Outcome> stale(Tables tables, Change change, long seen) {
            Set<List<String>> own = change.edits().stream().map(Edit::place).collect(Collectors.toSet());
            List<Edit> unseen = new ArrayList<>();
            Set<String> actors = new LinkedHashSet<>();
            for (AuditTable.AuditRecord record : tables.audit().after(seen, assignment)) {
                if (unseen.addAll(record.change().edits().stream().filter(edit -> own.contains(edit.place()))
                        .toList())) {
                    actors.add(record.actor());
                }
            }
            return unseen.isEmpty() ? Optional.empty() : Optional.of(
                    new Outcome.Stale(new Change(unseen, List.of(), List.of()), String.join(", ", actors)));
        }

        private void survey(Tables tables, Map<String, Terms> before, Map<String, Terms> after) {
            // An assignment that is new, or gone, has no scores.
            before.keySet().retainAll(after.keySet());
            recounts.entrySet().removeIf(each -> !before.containsKey(each.getKey())
                    || !each.getValue().fits(before.get(each.getKey()), after.get(each.getKey())));
            for (String id : before.keySet()) {
                // This refuses one that does not fit the course.
                store.assignment(tables, id);
                if (!recounts.containsKey(id)) {
                    recounts.put(id, new Recount(store.database(), id));
                    begun.add(recounts.get(id));
                }
                recounts.get(id).survey(tables, before.get(id), after.get(id));
            }
        }
    }
}
