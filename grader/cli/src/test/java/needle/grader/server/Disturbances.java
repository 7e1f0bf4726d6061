package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import needle.grader.server.people.Enrolment;
import needle.grader.server.rules.Person;
import needle.grader.server.scores.Caller;
import needle.grader.server.scores.Changes;
import needle.grader.server.store.CredentialKind;
import org.apache.commons.lang3.ThreadUtils;

/** What may go on beside a rush: one after another, a class signs in, slow uploads trickle in, and points change. */
final class Disturbances {
    private static final int SIGN_INS = 500;
    private static final int SLOW_UPLOADS = 200;
    private static final int SECONDS_TO_TRICKLE = 10;
    private static final int OLD_SUBMISSIONS = 20_000;
    private static final String PASSWORD = "long enough";

    private final Cohort cohort;
    private final Mix mix;

    /** Call it on a running judge that has had no upload yet. */
    Disturbances(Cohort cohort, Mix mix) {
        this.cohort = cohort;
        this.mix = mix;
        cohort.assign("old", Cohort.ASSIGNMENT);
        CopiedUploads.begin(cohort, "old", mix).add(0, OLD_SUBMISSIONS);
        String link = new Enrolment(new Changes(cohort.store(), Caller.deciding("teacher")))
                .newLink("teacher").secret();
        stranger().post("/join/" + link, "password", PASSWORD).expect(303);
        cohort.store().database().change(tables -> {
            Person teacher = tables.people().byLogin("teacher").orElseThrow();
            tables.sql().update("update person set password_hash = ?",
                    tables.people().passwordHash(teacher).orElseThrow());
            // Choosing the password ended the teacher's sign-in.
            tables.credentials().add(CredentialKind.SESSION, "s" + cohort.token(cohort.students()), teacher,
                    cohort.store().now());
        });
    }

    Void run() throws IOException {
        long start = System.nanoTime();
        signIn("in the rush");
        trickle();
        changePoints();
        JudgeBenchmark.say("the disturbances ended %.0f s into the rush", secondsSince(start));
        return null;
    }

    void signIn(String when) {
        long start = System.nanoTime();
        IntStream.range(0, SIGN_INS).mapToObj(i -> CompletableFuture.runAsync(
                () -> stranger().post("/sign-in", "login", "s" + i, "password", PASSWORD).expect(303),
                task -> new Thread(task).start())).toList().forEach(CompletableFuture::join);
        JudgeBenchmark.say("%d sign-ins at once, %s: %.1f s", SIGN_INS, when, secondsSince(start));
    }

    /** Their assignment closes halfway through. */
    private void trickle() throws IOException {
        cohort.assign("closing", "due: " + Instant.now().plusSeconds(SECONDS_TO_TRICKLE / 2)
                .truncatedTo(ChronoUnit.SECONDS));
        List<SlowUpload> uploads = new ArrayList<>();
        for (int i = 0; i < SLOW_UPLOADS; i++) {
            uploads.add(SlowUpload.to(cohort.port(), "closing", cohort.token(i), mix.sample(i).files().get(0)));
        }
        for (int second = 0; second < SECONDS_TO_TRICKLE; second++) {
            for (SlowUpload upload : uploads) {
                upload.sendUpTo(0.5 + 0.5 * second / SECONDS_TO_TRICKLE);
            }
            ThreadUtils.sleepQuietly(Duration.ofSeconds(1));
        }
        int refused = 0;
        for (SlowUpload upload : uploads) {
            try (upload) {
                refused += upload.finish() == 202 ? 0 : 1;
            }
        }
        JudgeBenchmark.say("%d uploads trickled in across their deadline; refused: %d", SLOW_UPLOADS, refused);
    }

    private void changePoints() {
        long start = System.nanoTime();
        cohort.teacher().post("/staff/assignments/old/edit", "yaml", Cohort.ASSIGNMENT + cohort.store().course()
                .problems().stream().map(problem -> "  " + problem.id() + ": 20\n")
                .collect(Collectors.joining("", "problems:\n", ""))).expect(303);
        JudgeBenchmark.say("points changed on %d submissions: %.1f s", OLD_SUBMISSIONS, secondsSince(start));
        assertEquals(2000, cohort.count("select max(points) from counted where assignment = 'old'"));
    }

    private Client stranger() {
        return new Client("http://127.0.0.1:" + cohort.port());
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
