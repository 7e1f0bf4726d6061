package needle.grader.check;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.SubmissionRunner;
import needle.grader.supervisor.TimeLimits;
import needle.testkit.base.GraderFault;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Proves an assignment's problems under its seed, one problem a core at a time. */
public final class CourseCheck {
    /**
     * What was found in one problem, and how many right and wrong known solutions were tried.
     *
     * @param notes worth knowing, but no faults
     * @param steps the lines of a table of each solution's steps
     */
    public record Finding(String problem, int right, int wrong, List<String> faults, List<String> notes,
            List<String> steps) {
    }

    private CourseCheck() {
    }

    /** Hands over a finding for each problem, in the assignment's order. */
    public static void run(Course course, Assignment assignment, Sandbox sandbox, Consumer<Finding> listener) {
        int workers = Math.min(Runtime.getRuntime().availableProcessors(), assignment.tasks().size());
        List<SubmissionRunner> runners = Stream.generate(
                () -> new SubmissionRunner(course, sandbox, TimeLimits.DEFAULT)).limit(workers).toList();
        BlockingQueue<SubmissionRunner> idle = new ArrayBlockingQueue<>(workers, false, runners);
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            assignment.problems().stream()
                    .map(problem -> assignment.only(List.of(problem.id())))
                    .map(oneProblem -> CompletableFuture.supplyAsync(() -> check(course, oneProblem, idle), pool))
                    .toList()
                    .forEach(finding -> listener.accept(finding.join()));
        } catch (CompletionException e) {
            throw ExceptionUtils.asRuntimeException(e.getCause());
        } finally {
            pool.shutdownNow();
            runners.forEach(SubmissionRunner::close);
        }
    }

    private static Finding check(Course course, Assignment oneProblem, BlockingQueue<SubmissionRunner> idle) {
        SubmissionRunner runner = idle.remove();
        try {
            return new ProblemCheck(course, oneProblem, runner).run();
        } catch (GraderFault unusableSuites) {
            return new Finding(oneProblem.problems().get(0).id(), 0, 0, List.of(unusableSuites.getMessage()),
                    List.of(), List.of());
        } finally {
            idle.add(runner);
        }
    }
}
