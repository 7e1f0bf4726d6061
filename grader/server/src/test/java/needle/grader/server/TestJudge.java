package needle.grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import needle.grader.Graders;
import needle.grader.course.Assignment;
import needle.grader.course.Problem;
import needle.grader.intake.Submission;
import needle.grader.score.Grade;
import needle.grader.server.assignments.Assignments;
import needle.grader.server.marking.Adjustments;
import needle.grader.server.marking.Extensions;
import needle.grader.server.marking.Rejudges;
import needle.grader.server.people.Enrolment;
import needle.grader.server.people.RosterChange;
import needle.grader.server.people.RosterChoices;
import needle.grader.server.people.RosterFile;
import needle.grader.server.people.SignOnProvider;
import needle.grader.server.queue.SourceRunner;
import needle.grader.server.queue.TurnTaker;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.rules.RosterEntry;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.scores.Caller;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.store.Database;
import needle.grader.server.store.JobTable;
import needle.grader.server.store.NodeTable;
import needle.grader.server.store.Secrets;
import needle.grader.server.store.StoreLocation;
import needle.grader.server.store.Tables;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Route;
import needle.grader.server.web.WebServer;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.grader.supervisor.SubmissionRunner;

/**
 * A judge in the test's own JVM, with a clock that the test sets. Nothing is graded until the test says so. A new
 * roster has "teacher", and the students "first" and "second" in group A and "third" in group B.
 */
public final class TestJudge implements AutoCloseable {
    public static final Instant START = Instant.parse("2027-03-01T12:00:00Z");
    public static final Grade.Environment ENVIRONMENT = new Grade.Environment("test", 17, "process");
    public static final NodeTable.JudgeNode NODE = new NodeTable.JudgeNode("test", true, 1, "1.0 course");

    private static final Map<List<Object>, Results> KNOWN = new HashMap<>();

    private final AtomicReference<Instant> now = new AtomicReference<>(START);
    private final Map<String, Integer> clockReads = new ConcurrentHashMap<>();
    private final CourseStore store;
    private final WebServer web = new WebServer(InetAddress.getLoopbackAddress(), 0);
    private final List<Route> routes;
    private final PublicUrl url;

    public TestJudge(Path folder) {
        this(StoreLocation.Sqlite.inFolder(folder.resolve("data")), null, null);
    }

    /** The public URL is null for the address that it listens on, and the provider for no single sign-on. */
    public TestJudge(StoreLocation location, String publicUrl, SignOnProvider signOn) {
        InstantSource time = this::readClock;
        store = new CourseStore(Graders.COURSE, Database.open(location), time.withZone(ZoneOffset.UTC));
        url = PublicUrl.parse(publicUrl == null ? address() : publicUrl);
        List<Feature> features = Features.of(store, signOn, () -> { }, TestJudge::lend);
        routes = features.stream().flatMap(feature -> feature.routes().stream()).toList();
        web.start(store, url, features);
        if (!read(tables -> tables.people().all().isEmpty())) {
            return;
        }
        roster("""
                login,name,role,group,email
                teacher,The Teacher,staff,,teacher@example.edu
                first,First Student,student,A,first@example.edu
                second,Second Student,student,A,second@example.edu
                third,Third Student,student,B,third@example.edu
                """);
    }

    /** The real worker. The same sources give the same results, so to save time each is run once for all tests. */
    public static synchronized Results run(Submission submission, Assignment assignment, List<ProblemResult> earlier) {
        return KNOWN.computeIfAbsent(List.of(submission.sources(), submission.warnings(), assignment.seed(),
                assignment.problems().stream().map(Problem::id).toList()),
                unused -> Graders.runner().run(submission, assignment, earlier));
    }

    /** Notes who asks, so that a test can move the clock at an exact point of a request. */
    private Instant readClock() {
        Instant time = now.get();
        StackWalker.getInstance().walk(frames -> frames.limit(8).map(StackWalker.StackFrame::getMethodName).distinct()
                .toList()).forEach(method -> clockReads.merge(method, 1, Integer::sum));
        return time;
    }

    private static synchronized <T> Optional<T> lend(Function<SubmissionRunner, T> use) {
        return Optional.of(use.apply(Graders.runner()));
    }

    public CourseStore store() {
        return store;
    }

    public List<Route> routes() {
        return routes;
    }

    public String address() {
        return "http://127.0.0.1:" + web.port();
    }

    public void setTime(String instant) {
        now.set(Instant.parse(instant));
    }

    public void pass(Duration time) {
        now.updateAndGet(then -> then.plus(time));
    }

    public void roster(String csv) {
        enrolment().importRoster(entries(csv), likeness -> RosterChange.SamePerson.OTHER, Secrets.create());
    }

    public static List<RosterEntry> entries(String csv) {
        return new RosterFile("roster.csv", csv.getBytes(UTF_8), RosterChoices.NONE).people().entries();
    }

    /** Saves the assignment "week", with the problem "naive" unless these lines list others. */
    public void assign(String... lines) {
        String yaml = String.join("\n", lines);
        assignments().save("week", "week.yaml", "title: Week\n" + yaml
                + (yaml.contains("problems:") ? "" : "\nproblems: [naive]"));
    }

    public Enrolment enrolment() {
        return new Enrolment(changes());
    }

    public Assignments assignments() {
        return new Assignments(changes());
    }

    public Rejudges rejudges() {
        return new Rejudges(changes());
    }

    public Extensions extensions() {
        return new Extensions(changes());
    }

    public Adjustments adjustments() {
        return new Adjustments(changes());
    }

    public Changes changes() {
        return new Changes(store, Caller.deciding("teacher"));
    }

    /** How many requests have been stamped. */
    public int arrivals() {
        return clockReads.getOrDefault("dispatch", 0);
    }

    /** For how many requests it has begun to take in the body. */
    public int bodiesAwaited() {
        return clockReads.getOrDefault("receive", 0);
    }

    public <T> T read(Function<Tables, T> work) {
        return store.database().read(work);
    }

    public Person person(String login) {
        return read(tables -> tables.people().byLogin(login)).orElseThrow();
    }

    public Client stranger() {
        return new Client(address() + url.path());
    }

    public Client api(String login) {
        return stranger().withToken(secret(CredentialKind.TOKEN, login));
    }

    public Client browser(String login) {
        return stranger().withSession(secret(CredentialKind.SESSION, login));
    }

    public String secret(CredentialKind kind, String login) {
        String secret = Secrets.create();
        Person person = person(login);
        store.database().change(tables -> tables.credentials().add(kind, secret, person, store.now()));
        return secret;
    }

    /** Uploads to "week", grades, and returns the id. */
    public long graded(String login, List<UploadFile> files) {
        long id = api(login).hand("week", files);
        gradeAll();
        return id;
    }

    /** The total on "week" as the gradebook has it; null for none. */
    public String points(String login) {
        Person person = person(login);
        return Objects.toString(read(tables -> new Totals(tables, store.assignment(tables, "week")).of(person))
                .points(),
                null);
    }

    public void gradeAll() {
        gradeAll(TestJudge::run);
    }

    public void gradeAll(SourceRunner runner) {
        for (Optional<JobTable.Turn> turn = nextTurn(); turn.isPresent(); turn = nextTurn()) {
            taker(runner).take(turn.get());
        }
    }

    public TurnTaker taker(SourceRunner runner) {
        return new TurnTaker(store, runner, NODE, ENVIRONMENT);
    }

    public Optional<JobTable.Turn> nextTurn() {
        return read(tables -> tables.sql()
                .first(row -> new JobTable.Turn(Long.parseLong(row.getString(1)), row.getLong(2)),
                "select task_instance, version from scheduled_tasks order by priority desc, execution_time"));
    }

    @Override
    public void close() {
        web.close();
        store.database().close();
    }
}
