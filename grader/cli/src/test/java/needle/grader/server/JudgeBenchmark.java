package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.server.store.StoreLocation;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ThreadUtils;

/** The figures of the judge's manual. Run it with {@code .ci/benchmark-judge}, which says what it takes. */
final class JudgeBenchmark {
    private static final int PROBLEMS = 10;
    private static final int RUSH_THREADS = 64;
    private static final Pattern REFRESH = Pattern.compile("data-refresh=\"(\\d+)");

    private final Path folder;
    private final PostgresCluster cluster;

    private JudgeBenchmark(Path folder, PostgresCluster cluster) {
        this.folder = folder;
        this.cluster = cluster;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        Path folder = Files.createTempDirectory("needle-benchmark");
        int[] sizes = Stream.of(arguments).skip(2).mapToInt(Integer::parseInt).toArray();
        try (PostgresCluster cluster = arguments[1].equals("postgres") ? new PostgresCluster() : null) {
            JudgeBenchmark benchmark = new JudgeBenchmark(folder, cluster);
            say("== %s", String.join(" ", arguments));
            switch (arguments[0]) {
                case "idle" -> benchmark.idle(sizes[0]);
                case "rush", "busy" -> benchmark.rush(sizes[0], Duration.ofSeconds(sizes[1]), sizes[2],
                        arguments[0].equals("busy"));
                case "kills" -> benchmark.kills(sizes[0], Duration.ofSeconds(sizes[1]));
                case "history" -> new HistoryBenchmark(benchmark.cohort(sizes[0]), folder).run(sizes[1], sizes[2]);
                case "soak" -> new SoakBenchmark(benchmark.cohort(sizes[0]), folder).run();
                default -> throw new IllegalArgumentException("There is no benchmark " + arguments[0]);
            }
        } finally {
            FileUtils.deleteQuietly(folder.toFile());
        }
    }

    static void say(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    private Cohort cohort(int students) {
        return new Cohort(cluster == null ? StoreLocation.Sqlite.inFolder(folder.resolve("data"))
                : cluster.newDatabase(), students);
    }

    /** One upload at a time, from its sending until the API has its grade. The first, on cold workers, count too. */
    private void idle(int uploads) {
        Mix mix = new Mix(PROBLEMS);
        Timings verdicts = new Timings();
        try (Cohort cohort = cohort(uploads); JudgeProcess server = cohort.serve(folder)) {
            server.awaitReady();
            for (int i = 0; i < uploads; i++) {
                long start = System.nanoTime();
                JsonNode grade = cohort.client(i).awaitGrade(cohort.client(i).hand("week", mix.sample(i).files()));
                verdicts.addSince(start);
                assertTrue(mix.sample(i).matches(grade), grade::toString);
            }
        }
        say("upload to verdict: %s", verdicts);
    }

    private void rush(int students, Duration length, int pages, boolean disturbed) throws InterruptedException,
            ExecutionException {
        Mix mix = new Mix(PROBLEMS);
        Timings receipts = new Timings();
        Timings pageTimes = new Timings();
        Timings stamps = new Timings();
        Timings health = new Timings();
        long[] ids = new long[students];
        BlockingQueue<Integer> waiting = new LinkedBlockingQueue<>();
        ScheduledExecutorService senders = Executors.newScheduledThreadPool(RUSH_THREADS);
        ExecutorService watchers = Executors.newCachedThreadPool();
        try (Cohort cohort = cohort(students); JudgeProcess server = cohort.serve(folder).awaitReady()) {
            Disturbances disturbances = disturbed ? new Disturbances(cohort, mix) : null;
            warmUp(cohort, mix);
            IntStream.range(0, pages).forEach(page -> watchers.submit(() -> watch(cohort, ids, waiting, pageTimes)));
            Footprint footprint = new Footprint(cluster == null ? List.of(server.handle())
                    : List.of(server.handle(), cluster.process()));
            Duration processorBefore = footprint.processorTime();
            long start = System.nanoTime();
            List<Future<?>> sent = IntStream.range(0, students).<Future<?>>mapToObj(student -> {
                // Timed from when it was due to be sent, so that a backlog in this program cannot hide a slow judge.
                long due = start + length.toNanos() * student / students;
                return senders.schedule(() -> {
                    Instant sentAt = Instant.now();
                    JsonNode receipt = cohort.client(student).submit("week", mix.sample(student).files()).expect(202)
                            .json();
                    receipts.addSince(due);
                    ids[student] = receipt.get("id").asLong();
                    stamps.add(Duration.between(sentAt, Instant.parse(receipt.get("receivedAt").asText())));
                    waiting.add(student);
                }, due - System.nanoTime(), TimeUnit.NANOSECONDS);
            }).toList();
            Future<?> beside = watchers.submit(() -> disturbed ? disturbances.run() : null);
            long peak = 0;
            while (!sent.stream().allMatch(Future::isDone) || cohort.count("select count(*) from job") > 0) {
                assertTrue(System.nanoTime() - start < length.plus(Await.PATIENCE).toNanos(), "The queue is stuck.");
                peak = Math.max(peak, footprint.mebibytes());
                long asked = System.nanoTime();
                cohort.teacher().get("/health").expect(200);
                health.addSince(asked);
                ThreadUtils.sleepQuietly(Duration.ofSeconds(1));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            beside.get();
            watchers.shutdownNow();
            say("receipts: %s%nfrom sending to stamp: %s%npages: %s%nhealth: %s", receipts, stamps, pageTimes, health);
            say("queue empty %.0f s after the last upload; %.1f gradings a second; %.2f s of processor time each",
                    seconds - length.toSeconds(), students / seconds,
                    footprint.processorTime().minus(processorBefore).toMillis() / 1e3 / students);
            say("peak memory of all processes: %d MiB", peak);
            say("refused: %d; lost or unlike needle grade: %d", students - receipts.count(), wrong(cohort, mix, ids));
            if (disturbed) {
                disturbances.signIn("on the idle judge");
            }
        } finally {
            senders.shutdownNow();
            watchers.shutdownNow();
        }
    }

    private static long wrong(Cohort cohort, Mix mix, long[] ids) {
        return IntStream.range(0, ids.length)
                .filter(i -> ids[i] != 0 && !mix.sample(i).matches(cohort.client(i).submission(ids[i]).get("grade")))
                .count();
    }

    /** On deadline night a judge has been running for a while. */
    private static void warmUp(Cohort cohort, Mix mix) {
        for (long id : IntStream.range(0, 2 * PROBLEMS)
                .mapToLong(i -> cohort.teacher().hand("week", mix.sample(i).files())).toArray()) {
            Await.until("a verdict", () -> !cohort.teacher().get("/submissions/" + id).text().contains("data-refresh"));
        }
    }

    /** One open page after another, each fetched again as often as it asks to be, until it has its verdict. */
    private static Void watch(Cohort cohort, long[] ids, BlockingQueue<Integer> waiting, Timings times)
            throws InterruptedException {
        while (true) {
            int student = waiting.take();
            for (long pause = 1; pause > 0; Thread.sleep(pause)) {
                long start = System.nanoTime();
                Client.Answer page = cohort.client(student).get("/submissions/" + ids[student]);
                times.addSince(start);
                if (page.status() != 200) {
                    say("a page was answered with %d", page.status());
                }
                Matcher refresh = REFRESH.matcher(page.text());
                pause = refresh.find() ? Long.parseLong(refresh.group(1)) : 0;
            }
        }
    }

    private void kills(int students, Duration length) {
        try (Cohort cohort = cohort(students)) {
            int kills = new Crashes(cohort, new Mix(PROBLEMS), cluster, folder).run(1, length);
            say("%d uploads and %d kills: each upload has one result, equal to that of needle grade", students, kills);
        }
    }
}
