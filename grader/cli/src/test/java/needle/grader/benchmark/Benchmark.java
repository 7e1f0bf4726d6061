package needle.grader.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import needle.grader.PeakMemory;
import needle.grader.Program;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import org.apache.commons.io.FileUtils;

/**
 * Measures what {@code docs/performance.md} reports. Run it through {@code .ci/benchmark}, on an idle Linux machine.
 */
public final class Benchmark {
    private static final int COLD_RUNS = 9;
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Kit kit = Kit.installed();
    private final Path folder;
    private final Baselines baselines;
    private final List<Path> projects = new ArrayList<>();
    private long peakBytes;
    private int looks;

    private interface Action {
        void run() throws Exception;
    }

    private interface Grading {
        void grade(Path project, Path student) throws Exception;
    }

    private Benchmark(Path folder, Path consoleLauncher) {
        this.folder = folder;
        this.baselines = new Baselines(kit, consoleLauncher);
    }

    /** Takes the console launcher's jar and the size of the class. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("needle-benchmark");
        try {
            new Benchmark(folder, Path.of(arguments[0])).run(Integer.parseInt(arguments[1]));
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private void run(int size) throws Exception {
        Course course = Course.load(kit);
        Population population = new Population(course, false);
        List<Path> students = population.write(folder.resolve("class"), size);
        population.write(folder.resolve("large"), 10 * size);
        for (int core = 0; core < CORES; core++) {
            projects.add(baselines.project(folder.resolve("project-" + core)));
        }
        // Fills the local repository for the offline runs. The stubs fail, as they should.
        Program.in(projects.get(0)).run("mvn", "-B", "-q", "test");
        print("%d cores, JDK %s, %d submissions", CORES, Runtime.version(), size);

        compareCold(students);
        double needle = compareThroughput("class", students);
        double large = batch("large");
        print("needle batch of %d: %.1f s, %.1f times as long, peak %d MiB", 10 * size, large, large / needle,
                peakBytes >> 20);
        print("%d submissions, some with full tables", size / 10);
        compareThroughput("tables", new Population(course, true).write(folder.resolve("tables"), size / 10));
    }

    /** Returns Needle's seconds. */
    private double compareThroughput(String name, List<Path> students) throws Exception {
        double needle = batch(name);
        print("needle batch: %.1f s, peak %d MiB", needle, peakBytes >> 20);
        double maven = onAllCores(students, baselines::maven);
        print("mvn -o test: %.1f s, %.1f times as long", maven, maven / needle);
        double console = onAllCores(students, baselines::console);
        print("javac and console launcher: %.1f s, %.1f times as long", console, console / needle);
        return needle;
    }

    private void compareCold(List<Path> students) throws Exception {
        List<Double> needle = new ArrayList<>();
        List<Double> maven = new ArrayList<>();
        for (Path student : students.subList(0, Math.min(COLD_RUNS, students.size()))) {
            needle.add(seconds(() -> Program.in(folder).run(kit.home().resolve("needle"), "grade", student)
                    .succeeded()));
            maven.add(seconds(() -> baselines.maven(projects.get(0), student)));
        }
        print("one cold run, median: needle grade %.2f s, mvn -o test %.2f s, ratio %.2f",
                median(needle), median(maven), median(needle) / median(maven));
    }

    private double batch(String name) throws Exception {
        peakBytes = 0;
        return seconds(() -> Program.in(folder).watchedBy(this::noteMemory)
                .run(kit.home().resolve("needle"), "batch", name, "--out", name + "-grades").succeeded());
    }

    private double onAllCores(List<Path> students, Grading grading) throws Exception {
        Queue<Path> waiting = new ConcurrentLinkedQueue<>(students);
        List<Callable<Void>> lanes = projects.stream().<Callable<Void>>map(project -> () -> {
            for (Path student = waiting.poll(); student != null; student = waiting.poll()) {
                grading.grade(project, student);
            }
            return null;
        }).toList();
        ExecutorService pool = Executors.newFixedThreadPool(CORES);
        try {
            return seconds(() -> {
                for (Future<Void> lane : pool.invokeAll(lanes)) {
                    lane.get();
                }
            });
        } finally {
            pool.shutdownNow();
        }
    }

    private void noteMemory(ProcessHandle needle) {
        if (looks++ % 25 == 0) {
            peakBytes = Math.max(peakBytes, PeakMemory.bytesOfTree(needle));
        }
    }

    private static double seconds(Action action) throws Exception {
        long start = System.nanoTime();
        action.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
