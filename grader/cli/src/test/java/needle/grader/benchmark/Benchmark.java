package needle.grader.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import org.apache.commons.io.FileUtils;

/**
 * Measures what {@code docs/performance.md} reports. Run it through {@code .ci/benchmark}, on an idle Linux machine.
 */
public final class Benchmark {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Kit kit = Kit.installed();
    private final Course course = Course.load(kit);
    private final Path needle = kit.home().resolve("bin/needle");
    private final Path folder;
    private final Baselines baselines;
    private final List<Path> projects = new ArrayList<>();
    private long peakBytes;
    private int looks;

    interface Action {
        void run() throws Exception;
    }

    private interface Grading {
        void grade(Path project, Path student) throws Exception;
    }

    /**
     * How much is measured.
     *
     * @param baselines how many of the students the baselines grade
     * @param repeats how many runs a median is taken of
     */
    private record Size(int students, int baselines, int repeats) {
    }

    private Benchmark(Path folder, Path consoleLauncher) {
        this.folder = folder;
        this.baselines = new Baselines(kit, consoleLauncher);
    }

    /** Takes the console launcher's jar, and then the arguments of {@code .ci/benchmark}. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("needle-benchmark");
        try {
            new Benchmark(folder, Path.of(arguments[0]))
                    .run(arguments[1], Arrays.stream(arguments).skip(2).findFirst());
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private void run(String form, Optional<String> argument) throws Exception {
        print("%d cores, JDK %s", CORES, Runtime.version());
        int students = form.equals("rerun") ? 0 : Integer.parseInt(argument.orElse("200"));
        switch (form) {
            case "rerun" -> rerun(argument.map(Path::of), 5);
            case "dearest" -> dearest();
            case "short" -> compare(new Size(students, Math.min(students, 6 * CORES), Math.min(students, 3)));
            case "full" -> {
                compare(new Size(students, students, Math.min(students, 9)));
                dearest();
                new Population(course, false).write(folder.resolve("large"), 10 * students);
                batch("large", 10 * students);
            }
            default -> throw new IllegalArgumentException("The forms are short, full, rerun and dearest.");
        }
    }

    private void compare(Size size) throws Exception {
        List<Path> students = new Population(course, false).write(folder.resolve("class"), size.students());
        new Population(course, true).write(folder.resolve("full-tables"), size.students());
        for (int core = 0; core < CORES; core++) {
            projects.add(baselines.project(folder.resolve("project-" + core)));
        }
        double each = batch("class", size.students());
        print("with full tables: %.2f times as long", batch("full-tables", size.students()) / each);
        List<Path> sample = students.subList(0, size.baselines());
        double maven = onAllCores(sample, baselines::maven) / sample.size();
        print("mvn -o test: %.2f s a submission, %.1f times as long", maven, maven / each);
        double console = onAllCores(sample, baselines::console) / sample.size();
        print("javac and console launcher: %.2f s a submission, %.1f times as long", console, console / each);
        compareCold(students.subList(0, size.repeats()));
        rerun(Optional.empty(), size.repeats());
    }

    private void compareCold(List<Path> students) throws Exception {
        List<Double> own = new ArrayList<>();
        List<Double> maven = new ArrayList<>();
        for (Path student : students) {
            own.add(seconds(() -> Program.in(folder).run(needle, "grade", student).succeeded()));
            maven.add(seconds(() -> baselines.maven(projects.get(0), student)));
        }
        print("one cold run, median: needle grade %.2f s, mvn -o test %.2f s", median(own), median(maven));
    }

    private void rerun(Optional<Path> handout, int runs) throws Exception {
        Path project = folder.resolve("handout");
        if (handout.isPresent()) {
            FileUtils.copyDirectory(handout.get().toFile(), project.toFile());
        } else {
            Program.in(folder).run(needle, "handout", "--out", project).succeeded();
        }
        print("rerun of KmpTest after an edit, median: %.2f s", median(Rerun.seconds(kit, project, runs)));
    }

    /** The shell's {@code times} gives the processor time of the command and of all that it waited for. */
    private void dearest() throws Exception {
        for (DearSubmission dear : DearSubmission.values()) {
            Path submission = dear.write(course, folder.resolve(dear.name()));
            Program.Result run = Program.in(folder).run("sh", "-c",
                    "\"$0\" grade \"$1\" --format json --isolation process; times >&2", needle, submission);
            Grade grade = JsonReport.parse(run.out());
            print("%s: %s, user and system time %s", dear,
                    grade.problems().stream().map(ProblemGrade::verdict).distinct().toList(),
                    run.err().lines().reduce("", (earlier, later) -> later));
        }
    }

    /** Returns the seconds for one submission. */
    private double batch(String name, int size) throws Exception {
        peakBytes = 0;
        double seconds = seconds(() -> Program.in(folder).watchedBy(this::noteMemory)
                .run(needle, "batch", name, "--out", name + "-grades").succeeded());
        print("needle batch, %s of %d: %.1f s, %.3f s a submission, peak %d MiB", name, size, seconds, seconds / size,
                peakBytes >> 20);
        return seconds / size;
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

    static double seconds(Action action) throws Exception {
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
