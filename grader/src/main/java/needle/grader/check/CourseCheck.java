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
import needle.grader.base.GraderFault;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Problem;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.Supervisor;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Proves an assignment's problems under its seed, one problem a core at a time. */
public final class CourseCheck {
    /** What was found in one problem, and how many right and wrong known solutions were tried. */
    public record Finding(String problem, int right, int wrong, List<String> faults) {
    }

    private CourseCheck() {
    }

    /** Hands over a finding for each problem, in the assignment's order. */
    public static void run(Course course, Assignment assignment, Sandbox sandbox, Consumer<Finding> listener) {
        int workers = Math.min(Runtime.getRuntime().availableProcessors(), assignment.tasks().size());
        List<Supervisor> supervisors = Stream.generate(
                () -> new Supervisor(course, assignment, sandbox, Supervisor.BACKSTOP)).limit(workers).toList();
        BlockingQueue<Supervisor> idle = new ArrayBlockingQueue<>(workers, false, supervisors);
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            assignment.problems().stream()
                    .map(problem -> CompletableFuture.supplyAsync(() -> check(course, problem, idle), pool))
                    .toList()
                    .forEach(finding -> listener.accept(finding.join()));
        } catch (CompletionException e) {
            throw ExceptionUtils.asRuntimeException(e.getCause());
        } finally {
            pool.shutdownNow();
            supervisors.forEach(Supervisor::close);
        }
    }

    private static Finding check(Course course, Problem problem, BlockingQueue<Supervisor> idle) {
        Supervisor supervisor = idle.remove();
        try {
            return new ProblemCheck(course, problem, supervisor).run();
        } catch (GraderFault unusableSuites) {
            return new Finding(problem.id(), 0, 0, List.of(unusableSuites.getMessage()));
        } finally {
            idle.add(supervisor);
        }
    }
}
