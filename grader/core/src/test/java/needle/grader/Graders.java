package needle.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.intake.Submission;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.score.Scoring;
import needle.grader.supervisor.Isolation;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.SubmissionRunner;
import needle.grader.supervisor.TimeLimits;

/** One warm worker for all tests that can share it. It ends with the tests' JVM. */
public final class Graders {
    public static final Course COURSE = Course.load(Kit.installed());
    /** CI runs the guard's tests once in each mode, through the property {@code needle.isolation}. */
    public static final Sandbox SANDBOX = Sandbox.choose(
            Isolation.valueOf(System.getProperty("needle.isolation", "auto").toUpperCase(Locale.ROOT)), notice -> { });

    /** An instructor who adds a problem should not have to change these tests. */
    private static final List<String> TEN = List.of("naive", "rabin-karp", "kmp", "horspool", "boyer-moore", "sunday",
            "suffix-array", "suffix-search", "lcp-array", "lcp-search");

    private static SubmissionRunner shared;

    private Graders() {
    }

    /** The default assignment with these problems; with the kit's own ten, if none is named. */
    public static Assignment assignment(String... problems) {
        return Assignment.of(COURSE).only(problems.length == 0 ? TEN : List.of(problems));
    }

    public static Grade grade(Sources sources, String... problems) {
        return grade(sources, assignment(problems));
    }

    public static Grade grade(Sources sources, Assignment assignment) {
        return grade(sources, assignment, runner());
    }

    public static SubmissionRunner runner() {
        if (shared == null) {
            shared = new SubmissionRunner(COURSE, SANDBOX, TimeLimits.DEFAULT);
        }
        return shared;
    }

    public static Grade grade(Sources sources, Assignment assignment, SubmissionRunner runner) {
        return new Scoring(assignment, new Grade.Environment("test", 17, "process"))
                .grade(sources.submission(), runner.run(sources.files(), assignment));
    }

    public static Grade grade(Submission submission, Assignment assignment) {
        return new Scoring(assignment, new Grade.Environment("test", 17, "process"))
                .grade(submission, runner().run(submission, assignment, List.of()));
    }

    public static ProblemGrade problem(Grade grade, String id) {
        return grade.problems().stream().filter(problem -> problem.id().equals(id)).findFirst().orElseThrow();
    }

    public static void assertFullMarksExcept(Grade grade, String... ids) {
        assertEquals(Grade.Status.GRADED, grade.status(), () -> grade.problems().stream()
                .flatMap(problem -> problem.firstFailure().stream()).toList().toString());
        grade.problems().stream().filter(problem -> !List.of(ids).contains(problem.id())).forEach(problem ->
                assertEquals(problem.maxScore(), problem.score(),
                        () -> problem.id() + ": " + problem.firstFailure() + " " + problem.style()));
    }
}
