package needle.grader.server.assignments;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import needle.grader.base.InputException;
import needle.grader.course.Problem;
import needle.grader.score.Points;
import needle.grader.server.people.Enrolment;
import needle.grader.server.rules.AssignmentSource;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.AdjustmentTable;
import needle.grader.server.store.AuditTable;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Tables;
import needle.grader.supervisor.SubmissionRunner;

/** What staff do to assignments and to scores. The actor is the login that the audit record names. */
public record Assignments(CourseStore store, String actor) {
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._()-]{0,63}(?<![ .])");
    private static final int LONGEST_EXTENSION = 366;
    private static final int LONGEST_REASON = 500;

    /** Adds or updates. Scores follow new points, deadlines and caps at once; a new seed needs a rejudge. */
    public JudgeAssignment save(String id, String fileName, String yaml) {
        if (!ID.matcher(id).matches()) {
            throw new InputException("'" + id + "' cannot be an assignment's id. Use up to 64 letters, digits, "
                    + "dots and dashes, such as week3.");
        }
        return store.database().write(tables -> {
            Optional<AssignmentSource> old = tables.assignments().byId(id);
            AssignmentSource source = new AssignmentSource(id, yaml,
                    old.map(AssignmentSource::defaultZone).orElse(ZoneId.systemDefault()),
                    old.map(AssignmentSource::released).orElse(false));
            JudgeAssignment assignment = source.read(fileName, store.course());
            SubmissionRunner.requireJdkFor(assignment.grading());
            if (old.isPresent() && old.get().equals(source)) {
                return assignment;
            } else if (old.isPresent() && yaml.isBlank()) {
                throw new InputException(fileName + " is empty, and would take away all that '" + id + "' sets.");
            }
            tables.assignments().save(source, store.now());
            Totals totals = new Totals(tables, assignment);
            if (old.isPresent() && !scoresLike(old.get(), assignment)) {
                totals.rescore();
            }
            totals.recountAll();
            audit(tables, AuditTable.Action.ASSIGNMENT, id, assignment.grading().title());
            return assignment;
        });
    }

    /** Only until a student has uploaded something: no grade can be lost this way. */
    public void delete(String id) {
        change(id, (tables, assignment) -> {
            Set<Long> senders = tables.uploads().senders(id);
            if (tables.people().all().stream().anyMatch(each -> !each.isStaff() && senders.contains(each.id()))
                    || !tables.adjustments().all(id).isEmpty()) {
                throw new InputException("Students have submissions or points in this assignment, so it stays. "
                        + "You can close it by giving it a deadline.");
            }
            tables.assignments().delete(id);
            audit(tables, AuditTable.Action.DELETE, id, assignment.grading().title());
        });
    }

    /** The days replace any given before. */
    public void extendForPerson(String id, String login, int days) {
        extend(id, days, (tables, assignment) -> {
            Person person = Enrolment.known(tables, login);
            tables.extensions().setForPerson(id, person, days);
            new Totals(tables, assignment).recount(person);
            audit(tables, AuditTable.Action.EXTENSION, id, person.login() + " +" + days);
        });
    }

    /** The days replace any given before. */
    public void extendForGroup(String id, String group, int days) {
        extend(id, days, (tables, assignment) -> {
            List<Person> members = tables.people().all().stream()
                    .filter(person -> !group.isEmpty() && person.group().equals(group)).toList();
            if (members.isEmpty()) {
                throw new InputException("Nobody on the roster is in the group '" + group + "'.");
            }
            tables.extensions().setForGroup(id, group, days);
            members.forEach(new Totals(tables, assignment)::recount);
            audit(tables, AuditTable.Action.EXTENSION, id, "[" + group + "] +" + days);
        });
    }

    /** Adds points such as {@code 2.5} or {@code -1} to the total. The student sees the reason. */
    public void adjust(String id, String login, String points, String reason) {
        String number = Normalizer.normalize(points, Normalizer.Form.NFKC).strip().replace(',', '.').replace('−', '-');
        if (!number.matches("[-+]?\\d{1,6}(\\.\\d{1,2})?")) {
            throw new InputException("'" + points + "' is not a number of points such as 2.5 or -1.");
        }
        if (reason.isBlank() || reason.length() > LONGEST_REASON) {
            throw new InputException("Give a reason, of at most " + LONGEST_REASON + " characters.");
        }
        change(id, (tables, assignment) -> {
            Person person = Enrolment.known(tables, login);
            BigDecimal added = Points.tidy(new BigDecimal(number));
            tables.adjustments().add(id, new AdjustmentTable.Adjustment(person.id(), added, reason.strip()));
            audit(tables, AuditTable.Action.ADJUSTMENT, id,
                    person.login() + (added.signum() < 0 ? " " : " +") + added + ": " + reason.strip());
        });
    }

    public void setReleased(String id, boolean released) {
        change(id, (tables, assignment) -> {
            tables.assignments().setReleased(id, released);
            audit(tables, released ? AuditTable.Action.RELEASE : AuditTable.Action.WITHHOLD, id, "");
        });
    }

    /** Gives a store without assignments one of all the course's problems, open for ever. */
    public void addPracticeIfNone() {
        if (store.database().read(tables -> tables.assignments().all().isEmpty())) {
            save("practice", "practice.yaml", store.course().problems().stream().map(Problem::id)
                    .collect(Collectors.joining(", ", "title: Practice\nproblems: [", "]\n")));
        }
    }

    private void extend(String id, int days, BiConsumer<Tables, JudgeAssignment> work) {
        if (days < 0 || days > LONGEST_EXTENSION) {
            throw new InputException("An extension is a number of days from 0 to " + LONGEST_EXTENSION + ".");
        }
        change(id, (tables, assignment) -> {
            if (assignment.deadlines().closes() == null) {
                throw new InputException("This assignment has no deadline to extend.");
            }
            work.accept(tables, assignment);
        });
    }

    private void change(String id, BiConsumer<Tables, JudgeAssignment> work) {
        store.database().change(tables -> work.accept(tables, store.assignment(tables, id)));
    }

    private boolean scoresLike(AssignmentSource old, JudgeAssignment assignment) {
        try {
            return old.read(old.id(), store.course()).scoresLike(assignment);
        } catch (InputException namesADroppedProblem) {
            return false;
        }
    }

    private void audit(Tables tables, AuditTable.Action action, String id, String detail) {
        tables.audit().add(store.now(), actor, action, id, detail);
    }
}
