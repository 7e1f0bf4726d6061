package needle.grader.server;

import java.net.InetAddress;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import needle.grader.course.Course;
import needle.grader.server.assignments.Assignments;
import needle.grader.server.people.Enrolment;
import needle.grader.server.people.SignOnProvider;
import needle.grader.server.queue.GradingNode;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.scores.Caller;
import needle.grader.server.scores.Changes;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Database;
import needle.grader.server.store.SettingTable;
import needle.grader.server.store.StoreLocation;
import needle.grader.server.web.WebServer;
import needle.grader.supervisor.Sandbox;

/** What {@code needle serve} and {@code needle work} keep running. Closing it hands running jobs back. */
public final class RunningJudge implements AutoCloseable {
    private final Deque<Runnable> closers = new ArrayDeque<>();

    /**
     * Where and how to serve.
     *
     * @param url null for the address that it listens on
     * @param signOn null for none
     */
    public record Serving(InetAddress host, int port, PublicUrl url, SignOnProvider signOn) {
    }

    /** Grades, and tells the user through {@code out} once it does. */
    public synchronized void work(Course course, StoreLocation location, Sandbox sandbox, int jobs,
            Consumer<String> out) {
        CourseStore store = open(course, location);
        closers.push(new GradingNode(store, sandbox, jobs, false)::close);
        out.accept("Needle is working for " + location);
    }

    /** Serves and grades, and tells the user through {@code out} where. With no jobs the sandbox may be null. */
    public synchronized void serve(Course course, StoreLocation location, Sandbox sandbox, int jobs, Serving serving,
            Consumer<String> out) {
        WebServer web = new WebServer(serving.host(), serving.port());
        closers.push(web::close);
        PublicUrl url = serving.url() == null ? ownUrl(serving.host(), web.port()) : serving.url();
        CourseStore store = open(course, location);
        Changes changes = new Changes(store, Caller.deciding("needle serve"));
        if (store.database().read(tables -> tables.settings().get(SettingTable.Name.PUBLIC_URL)).isEmpty()) {
            new Assignments(changes).addPracticeIfNone();
        }
        store.database().change(tables -> tables.settings().put(SettingTable.Name.PUBLIC_URL, url.toString()));
        GradingNode node = new GradingNode(store, sandbox, jobs, true);
        closers.push(node::close);
        Optional<Enrolment.Invitation> first = new Enrolment(changes).inviteFirstInstructor();
        // The port is bound, so whoever follows a link at once is kept waiting for a moment and not turned away.
        out.accept("Needle is serving " + url + "/ from " + location);
        first.ifPresent(invitation -> out.accept("Choose the password of the login '" + invitation.person().login()
                + "' at this one-time link:\n" + invitation.link(url)));
        web.start(store, url, Features.of(store, serving.signOn(), node::wake, node.lender()));
        closers.push(web::close);
    }

    @Override
    public synchronized void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }

    private CourseStore open(Course course, StoreLocation location) {
        Database database = Database.open(location);
        closers.push(database::close);
        CourseStore store = new CourseStore(course, database, Clock.systemUTC());
        // With the wrong course these fail now, before anything is written, and not on a student's page.
        store.requireScoredProblems();
        database.read(store::assignments);
        return store;
    }

    private static PublicUrl ownUrl(InetAddress host, int port) {
        String address = host.isAnyLocalAddress() ? "localhost" : host.getHostAddress();
        return new PublicUrl("http://" + (address.contains(":") ? "[" + address + "]" : address) + ":" + port, "");
    }
}
