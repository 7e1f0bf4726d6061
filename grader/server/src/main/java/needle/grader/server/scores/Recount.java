package needle.grader.server.scores;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.Counting;
import needle.grader.server.rules.Extension;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.ScoreMove;
import needle.grader.server.rules.Upload;
import needle.grader.server.store.AttemptTable.StoredAttempt;
import needle.grader.server.store.Database;
import needle.grader.server.store.Generation;
import needle.grader.server.store.Leftovers;
import needle.grader.server.store.Tables;

/**
 * Counts one assignment's scores under new terms while the old ones are still in force. If only some people's terms
 * change, their rows are replaced at the end. If many do, a new generation of rows is written bit by bit, so that
 * the end is one short write however many submissions there are.
 */
final class Recount {
    /** About so many attempts are read in one snapshot, and written in one transaction. */
    private static final int ATTEMPTS_AT_ONCE = 300;
    private static final int MOST_PEOPLE_IN_PLACE = 200;

    private final Database database;
    private final String id;
    private final Map<Long, Count> counts = new HashMap<>();
    private final Map<Long, Basis> outstanding = new HashMap<>();
    private Terms before;
    private Terms after;
    private boolean needsGeneration;
    /** Null until a new generation is begun. */
    private Long generation;

    /** What one person's count rests on. It is done again if this differs by the end. */
    private record Basis(long revision, Extension extension) {
    }

    private record Count(Basis basis, List<Counted> before, List<Counted> after) {
    }

    /** The attempts of some people who have just been counted. */
    private record Batch(List<Long> people, List<StoredAttempt> attempts) {
    }

    Recount(Database database, String id) {
        this.database = database;
        this.id = id;
    }

    /** Whether what has been counted so far is of any use under these terms. */
    boolean fits(Terms newBefore, Terms newAfter) {
        return before.common().equals(newBefore.common())
                && Objects.equals(after.common().assignment(), newAfter.common().assignment());
    }

    /** Finds who is still to be counted, given the terms and the results as they are now. */
    void survey(Tables tables, Terms newBefore, Terms newAfter) {
        before = newBefore;
        after = newAfter;
        Set<Long> affected = before.people().keySet().stream()
                .filter(person -> !before.own(person).equals(after.own(person)))
                .collect(Collectors.toCollection(HashSet::new));
        Map<Long, Long> revisions =
                affected.isEmpty() && !needsGeneration && !isForEveryone() ? Map.of() : tables.results().revisions(id);
        if (!needsGeneration && (isForEveryone()
                || affected.stream().filter(revisions::containsKey).count() > MOST_PEOPLE_IN_PLACE)) {
            needsGeneration = true;
            counts.clear();
        }
        if (needsGeneration) {
            affected.addAll(revisions.keySet());
        }
        counts.keySet().retainAll(affected);
        outstanding.clear();
        for (long person : affected) {
            Basis basis = new Basis(revisions.getOrDefault(person, 0L), extensionOf(person));
            if (basis.revision() == 0) {
                counts.put(person, new Count(basis, List.of(), List.of()));
            } else if (!counts.containsKey(person) || !counts.get(person).basis().equals(basis)) {
                outstanding.put(person, basis);
            }
        }
    }

    /** Whether the rest may be done under the write lock. */
    boolean isNearlyDone(int fewPeople) {
        return outstanding.size() <= fewPeople && (generation != null || !needsGeneration);
    }

    /** Counts those who are outstanding, without the write lock. For a preview it writes nothing. */
    void work(boolean preview) {
        if (needsGeneration && generation == null && !preview) {
            generation = database.write(tables -> tables.assignments().newGeneration(id));
        }
        while (!outstanding.isEmpty()) {
            Batch batch = database.snapshot(this::countSome);
            if (generation != null) {
                database.changeAndRest(tables -> stage(tables, batch));
            }
        }
    }

    /** Counts the last few, and puts all in force. */
    void finish(Tables tables) {
        while (!outstanding.isEmpty()) {
            Batch batch = countSome(tables);
            if (generation != null) {
                stage(tables, batch);
            }
        }
        if (generation != null) {
            tables.assignments().putInForce(id, generation);
        } else {
            tables.counted(id).replace(countedOf(counts.keySet().stream()
                    .filter(person -> !counts.get(person).before().equals(counts.get(person).after())).toList()));
        }
    }

    /** In no order. */
    Stream<ScoreMove> moves() {
        return counts.entrySet().stream().flatMap(each -> ScoreMove.between(id,
                before.total(each.getKey(), each.getValue().before()),
                after.total(each.getKey(), each.getValue().after())).stream());
    }

    /** Call it last, whether or not the change was made. */
    void clearLeftovers() {
        Leftovers leftovers = new Leftovers(database, id);
        if (generation != null) {
            boolean inForce = database.read(tables -> tables.assignments().state(id))
                    .filter(state -> state.generation() == generation).isPresent();
            leftovers.clearGenerations(inForce ? List.of() : List.of(generation));
        }
        if (before.common().state().rejudging()) {
            leftovers.clearRejudge();
        }
    }

    /** Days kept by this very change cover all results so far. Their time differs in each try, and must not count. */
    private Extension extensionOf(long person) {
        Extension extension = after.own(person).extension();
        List<Extension.Kept> old = before.own(person).extension().kept();
        return new Extension(extension.days(), extension.kept().stream()
                .map(kept -> old.contains(kept) ? kept : new Extension.Kept(kept.days(), Instant.MAX)).toList());
    }

    private boolean isForEveryone() {
        JudgeAssignment old = before.common().assignment();
        return old == null || !old.countsLike(assignment()) || appliesRejudge();
    }

    private boolean appliesRejudge() {
        return before.common().state().rejudging() && after.common().state().rejudgeApplied();
    }

    private JudgeAssignment assignment() {
        return after.common().assignment();
    }

    private Batch countSome(Tables tables) {
        Batch batch = new Batch(new ArrayList<>(), new ArrayList<>());
        Iterator<Map.Entry<Long, Basis>> people = outstanding.entrySet().iterator();
        while (people.hasNext() && batch.people().size() + batch.attempts().size() < ATTEMPTS_AT_ONCE) {
            Map.Entry<Long, Basis> next = people.next();
            long person = next.getKey();
            List<StoredAttempt> attempts = attemptsOf(tables, person);
            counts.put(person, new Count(next.getValue(), tables.counted(id).of(person),
                    new Counting(assignment(), next.getValue().extension(), person, attempts.stream()
                            .filter(row -> !row.proposed()).map(StoredAttempt::attempt).toList()).best()));
            batch.people().add(person);
            batch.attempts().addAll(attempts);
            people.remove();
        }
        return batch;
    }

    private List<StoredAttempt> attemptsOf(Tables tables, long person) {
        JudgeAssignment old = before.common().assignment();
        List<StoredAttempt> attempts = old != null && old.scoresLike(assignment()) ? tables.attempts(id).stored(person)
                : scoredAfresh(tables, person);
        if (appliesRejudge()) {
            Set<Long> rejudged = tables.results().rejudged(id, person);
            return attempts.stream().filter(row -> row.proposed() || !rejudged.contains(row.attempt().upload()))
                    .map(StoredAttempt::applied).toList();
        }
        return attempts.stream().filter(row -> !row.proposed() || after.common().state().rejudging()).toList();
    }

    /** From the stored results, running nothing. */
    private List<StoredAttempt> scoredAfresh(Tables tables, long person) {
        Totals totals = new Totals(tables, assignment());
        List<StoredAttempt> attempts = new ArrayList<>();
        for (Upload upload : tables.uploads().before(Long.MAX_VALUE, id, person, Integer.MAX_VALUE)) {
            tables.results().of(upload.id())
                    .ifPresent(result -> attempts.addAll(totals.attemptsIn(upload, result, false)));
            if (after.common().state().rejudging()) {
                tables.results().proposedFor(upload.id())
                        .ifPresent(result -> attempts.addAll(totals.attemptsIn(upload, result, true)));
            }
        }
        return attempts;
    }

    private void stage(Tables tables, Batch batch) {
        Generation staged = Generation.numbered(id, generation);
        tables.attempts(staged).delete(batch.people());
        tables.attempts(staged).add(batch.attempts());
        tables.counted(staged).replace(countedOf(batch.people()));
    }

    private Map<Long, List<Counted>> countedOf(List<Long> people) {
        return people.stream().collect(Collectors.toMap(person -> person, person -> counts.get(person).after()));
    }
}
