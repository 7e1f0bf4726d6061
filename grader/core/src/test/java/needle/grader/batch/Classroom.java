package needle.grader.batch;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.intake.Archives;
import needle.grader.intake.Folder;
import needle.grader.intake.Submission;
import needle.grader.score.Grade;
import needle.grader.score.Grader;
import needle.grader.score.ProblemGrade;
import needle.grader.supervisor.Isolation;
import needle.judge.Verdict;

/** A class to run batches on without workers: each source holds the score that it is to get. */
final class Classroom {
    static final String BREAKS_THE_GRADER = "fault";

    final Path download;
    final AtomicInteger gradersStarted = new AtomicInteger();
    Course course;
    Assignment assignment;
    Isolation isolation = Isolation.PROCESS;
    int jobs = 2;
    Optional<UploadRequest> upload = Optional.empty();
    Optional<Path> sources = Optional.empty();
    UnaryOperator<Grade> afterGrading = grade -> grade;
    Consumer<Submission> whileGrading = submission -> { };

    private final Queue<String> graded = new ConcurrentLinkedQueue<>();

    /** The kit is a small one of its own, which tests may change. */
    Classroom(Path folder) throws IOException {
        download = Files.createDirectories(folder.resolve("class"));
        Path kit = Archives.of("tests/target/classes/Kmp.class", "").and("tests/target/test-classes/Suite.class", "")
                .and("student-template/checkstyle.xml", "").and("student-template/src/main/java/Given.java", "")
                .writeTo(folder.resolve("kit"));
        course = new Course(new Kit(kit), Course.load(Kit.installed()).problems());
        assignment = Assignment.of(course).only(List.of("kmp"));
    }

    Classroom with(String student, String score) throws IOException {
        Archives.of(student + "/Kmp.java", score).writeTo(download);
        return this;
    }

    void reseed(long seed) {
        assignment = new Assignment(assignment.title(), assignment.tasks(), assignment.language(),
                assignment.feedback(), assignment.styleCap(), seed, assignment.javaRelease());
    }

    BatchSummary run(Path out) {
        return run(Shard.WHOLE, out);
    }

    BatchSummary run(Shard shard, Path out) {
        graded.clear();
        gradersStarted.set(0);
        return new Batch(course, assignment, isolation, new Pool(jobs, StandIn::new))
                .run(download, shard, upload, out, sources);
    }

    /** Who was graded in the last run. */
    List<String> graded() {
        return graded.stream().sorted().toList();
    }

    /** Every file and folder, hidden ones too, with its text. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (Folder.Child child : new Folder(folder).children()) {
            if (Files.isDirectory(child.path())) {
                contents.put(child.name() + "/", "");
                contents(child.path()).forEach((path, text) -> contents.put(child.name() + "/" + path, text));
            } else {
                contents.put(child.name(), new String(Files.readAllBytes(child.path()),
                        child.name().endsWith(".zip") ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8));
            }
        }
        return contents;
    }

    private final class StandIn implements Grader {
        StandIn() {
            gradersStarted.incrementAndGet();
        }

        @Override
        public Grade grade(Submission submission) {
            whileGrading.accept(submission);
            graded.add(submission.name());
            String text = submission.sources().get(0).text();
            if (text.equals(BREAKS_THE_GRADER)) {
                return Grade.without(Grade.Status.JUDGE_ERROR, submission.name(), "It broke.", assignment);
            }
            BigDecimal score = new BigDecimal(text);
            ProblemGrade problem = new ProblemGrade("kmp", "KMP", score, BigDecimal.TEN, Verdict.ACCEPTED,
                    new ProblemGrade.Style(BigDecimal.ZERO, List.of()), List.of());
            return afterGrading.apply(new Grade(Grade.SCHEMA_VERSION, submission.name(), Grade.Status.GRADED, null,
                    submission.warnings().stream().map(each -> each.in(assignment.language())).toList(),
                    score, BigDecimal.TEN, assignment.title(), assignment.language(), assignment.feedback(),
                    new Grade.Environment("test", 17, isolation.toString()), submission.hash(), false,
                    List.of(problem)));
        }

        @Override
        public void close() {
            // There is no worker to stop.
        }
    }
}
