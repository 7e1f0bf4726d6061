package needle.grader.server.queue;

import java.util.Optional;
import java.util.function.Function;
import needle.grader.supervisor.SubmissionRunner;

/** Lends one of this process's sandboxed workers for something other than grading. */
public interface WorkerLender {
    /** Empty if none comes free soon. */
    <T> Optional<T> lend(Function<SubmissionRunner, T> use);
}
