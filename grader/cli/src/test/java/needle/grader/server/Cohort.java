package needle.grader.server;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.server.assignments.Assignments;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PersonRole;
import needle.grader.server.rules.RosterEntry;
import needle.grader.server.scores.Caller;
import needle.grader.server.scores.Changes;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.store.Database;
import needle.grader.server.store.Secrets;
import needle.grader.server.store.StoreLocation;

/** A store with the assignment "week" of all problems, "teacher", and many students who are signed in already. */
final class Cohort implements AutoCloseable {
    static final String ASSIGNMENT = "title: Week\nfeedback: full\nstandings: true\n";

    private final CourseStore store;
    private final List<String> secrets = new ArrayList<>();
    private final int port = Ports.free();

    Cohort(StoreLocation location, int students) {
        store = new CourseStore(Course.load(Kit.installed()), Database.open(location), Clock.systemUTC());
        assign("week", ASSIGNMENT);
        store.database().change(tables -> {
            for (int i = 0; i <= students; i++) {
                RosterEntry entry = i < students
                        ? new RosterEntry("s" + i, "Student " + i, PersonRole.STUDENT, "G" + i / 100, "", "")
                        : new RosterEntry("teacher", "Teacher", PersonRole.STAFF, "", "", "");
                tables.people().add(List.of(entry));
                Person person = tables.people().byLogin(entry.login()).orElseThrow();
                secrets.add(Secrets.create());
                tables.credentials().add(CredentialKind.TOKEN, secrets.get(i), person, store.now());
                tables.credentials().add(CredentialKind.SESSION, "s" + secrets.get(i), person, store.now());
            }
        });
    }

    CourseStore store() {
        return store;
    }

    void assign(String id, String yaml) {
        new Assignments(new Changes(store, Caller.deciding("teacher"))).save(id, id + ".yaml", yaml);
    }

    int port() {
        return port;
    }

    String token(int number) {
        return secrets.get(number);
    }

    int students() {
        return secrets.size() - 1;
    }

    /** With both a token and a session. The teacher comes after the last student. */
    Client client(int number) {
        return new Client("http://127.0.0.1:" + port).withToken(secrets.get(number))
                .withSession("s" + secrets.get(number));
    }

    Client teacher() {
        return client(students());
    }

    /** In a session of its own, like a service: Linux may share the processor out by session, and the load is ours. */
    JudgeProcess serve(Path folder, Object... options) {
        return new JudgeProcess(folder, "setsid", JudgeProcess.launcher(), "serve", "--port", port,
                JudgeProcess.optionsFor(store.database().location()), List.of(options));
    }

    JudgeProcess work(Path folder) {
        return new JudgeProcess(folder, JudgeProcess.launcher(), "work", "--jobs", 1,
                JudgeProcess.optionsFor(store.database().location()));
    }

    long count(String query) {
        return store.database().read(tables -> tables.sql().number(query));
    }

    void awaitEmptyQueue() {
        Await.until("the queue to empty", () -> count("select count(*) from job where not set_aside") == 0);
    }

    @Override
    public void close() {
        store.database().close();
    }
}
