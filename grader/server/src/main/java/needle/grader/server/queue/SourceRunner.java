package needle.grader.server.queue;

import java.util.List;
import needle.grader.course.Assignment;
import needle.grader.intake.Submission;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;

/** Runs sources against an assignment's tests, on one thread at a time. */
public interface SourceRunner {

    /**
     * Each earlier result stands if its problem's sources are unchanged.
     *
     * @throws needle.testkit.base.GraderFault if no worker can be started, or the thread is interrupted
     */
    Results run(Submission submission, Assignment assignment, List<ProblemResult> earlier);
}
