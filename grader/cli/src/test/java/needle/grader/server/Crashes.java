package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ThreadUtils;
import org.jdbi.v3.core.JdbiException;

/**
 * A rush during which processes are killed at random moments: the server, a {@code work} process and, if there is one,
 * PostgreSQL. Students send again until they have a receipt, as they would.
 *
 * @param cluster null on SQLite
 */
record Crashes(Cohort cohort, Mix mix, PostgresCluster cluster, Path folder) {
    private static final int LONGEST_WAIT_MILLIS = 600;

    /** Fails unless every acknowledged upload ends with exactly one result, the right one. Counts the kills. */
    int run(int rounds, Duration rush) {
        Random random = new Random(1);
        List<JudgeProcess> nodes = new ArrayList<>(List.of(cohort.serve(folder, "--jobs", 1), cohort.work(folder)));
        try {
            nodes.forEach(JudgeProcess::awaitReady);
            CompletableFuture<List<Long>> receipts =
                    CompletableFuture.supplyAsync(() -> submitAll(rush), task -> new Thread(task).start());
            int victims = cluster == null ? 2 : 3;
            for (int kill = 0; kill < rounds * victims; kill++) {
                Await.until("a job to run", () -> receipts.isDone() || isBusy());
                ThreadUtils.sleepQuietly(Duration.ofMillis(random.nextInt(LONGEST_WAIT_MILLIS)));
                int victim = kill % victims;
                if (victim == 2) {
                    cluster.restart();
                } else {
                    nodes.get(victim).kill();
                    nodes.get(victim).close();
                    nodes.set(victim, victim == 0 ? cohort.serve(folder, "--jobs", 1) : cohort.work(folder));
                    nodes.get(victim).awaitReady();
                }
            }
            check(receipts.join());
            return rounds * victims;
        } finally {
            nodes.forEach(JudgeProcess::close);
        }
    }

    private boolean isBusy() {
        return retried(() -> cohort.count("select count(*) from scheduled_tasks where picked")) > 0;
    }

    private List<Long> submitAll(Duration rush) {
        return IntStream.range(0, cohort.students()).mapToObj(student -> {
            ThreadUtils.sleepQuietly(rush.dividedBy(cohort.students()));
            return Await.value("a receipt", () -> {
                try {
                    return Optional.of(cohort.client(student).submit("week", mix.sample(student).files()))
                            .filter(answer -> answer.status() != 503);
                } catch (UncheckedIOException serverIsDown) {
                    return Optional.<Client.Answer>empty();
                }
            }).json().get("id").asLong();
        }).toList();
    }

    private void check(List<Long> ids) {
        Await.until("the queue to empty", () -> retried(() -> cohort.count("select count(*) from job")) == 0);
        assertEquals(List.of((long) ids.size(), (long) ids.size(), 0L), Stream.of("upload", "result", "fault")
                .map(table -> retried(() -> cohort.count("select count(*) from " + table))).toList());
        for (int student = 0; student < ids.size(); student++) {
            Client client = cohort.client(student);
            String path = "/api/v1/submissions/" + ids.get(student);
            JsonNode grade = Await.value("an answer", () -> Optional.of(client.get(path))
                    .filter(answer -> answer.status() != 503)).json().get("grade");
            assertTrue(mix.sample(student).matches(grade), grade::toString);
        }
    }

    /** This JVM's own connections break too when PostgreSQL restarts. */
    private static long retried(LongSupplier query) {
        return Await.value("the store", () -> {
            try {
                return Optional.of(query.getAsLong());
            } catch (JdbiException broken) {
                return Optional.empty();
            }
        });
    }
}
