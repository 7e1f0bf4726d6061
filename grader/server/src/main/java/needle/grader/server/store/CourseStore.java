package needle.grader.server.store;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import needle.grader.base.InputException;
import needle.grader.course.Course;
import needle.grader.server.rules.AssignmentSource;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.rules.Refusal;

/** A course, its store and the clock by which deadlines pass: what every service works with. */
public final class CourseStore {
    private final Course course;
    private final Database database;
    private final Clock clock;
    private final Map<String, Parsed> parsed = new ConcurrentHashMap<>();

    private record Parsed(AssignmentSource source, JudgeAssignment assignment) {
    }

    public CourseStore(Course course, Database database, Clock clock) {
        this.course = course;
        this.database = database;
        this.clock = clock;
    }

    public Course course() {
        return course;
    }

    public Database database() {
        return database;
    }

    public Instant now() {
        return clock.instant();
    }

    /** Where the judge was last served, or else where it is served by default. */
    public PublicUrl publicUrl() {
        return PublicUrl.parse(database.read(tables -> tables.settings().get(SettingTable.Name.PUBLIC_URL))
                .orElse("http://127.0.0.1:8080"));
    }

    /** Whom this secret stands for now. */
    public Optional<Person> holder(CredentialKind kind, String secret) {
        return database.read(tables -> tables.credentials().holder(kind, secret, now()));
    }

    /** As it is stored now, since another process may have changed it. */
    public JudgeAssignment assignment(Tables tables, String id) {
        return read(tables.assignments().byId(id).orElseThrow(Refusal::notFound));
    }

    /** The newest first. */
    public List<JudgeAssignment> assignments(Tables tables) {
        return tables.assignments().all().stream().map(this::read).toList();
    }

    /** Refuses a course under which scores would be lost: one that lacks a problem on which somebody has a score. */
    public void requireScoredProblems() {
        List<String> lacking = database.read(tables -> tables.assignments().scoredProblems()).stream()
                .filter(id -> course.problem(id).isEmpty()).toList();
        if (!lacking.isEmpty()) {
            throw misfit("there are scores on " + String.join(", ", lacking) + ", which the course lacks.");
        }
    }

    /** With this person's extension. */
    public static Deadlines deadlines(Tables tables, JudgeAssignment assignment, Person person) {
        Deadlines common = assignment.deadlines();
        return common.closes() == null ? common
                : common.extendedBy(tables.extensions().of(assignment.id(), person).days());
    }

    /** With the longest extension that anyone has. */
    public static Deadlines lastDeadlines(Tables tables, JudgeAssignment assignment) {
        return assignment.deadlines().extendedBy(tables.extensions().longest(assignment.id()));
    }

    /** Empty if it names a problem that the course has dropped. */
    public Optional<JudgeAssignment> readIfItFits(AssignmentSource source) {
        try {
            return Optional.of(read(source));
        } catch (InputException misfit) {
            return Optional.empty();
        }
    }

    private InputException misfit(String how) {
        return new InputException("The store " + database.location() + " does not fit this course, so check --course: "
                + how);
    }

    private JudgeAssignment read(AssignmentSource source) {
        Parsed known = parsed.get(source.id());
        if (known == null || !known.source().equals(source)) {
            try {
                known = new Parsed(source, source.read("the stored assignment " + source.id(), course));
            } catch (InputException e) {
                throw misfit(e.getMessage());
            }
            parsed.put(source.id(), known);
        }
        return known.assignment();
    }
}
