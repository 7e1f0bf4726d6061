package needle.grader.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import needle.grader.course.Problem;
import needle.grader.intake.SourceFile;
import needle.grader.run.PlannedTest;
import needle.judge.Language;

/** What the supervisor sends: one setup, then any number of jobs. */
public sealed interface Request extends Serializable {
    /**
     * What is to be graded. The seed travels here because a command line is visible to other users.
     *
     * @param home the kit's folder
     * @param course all its problems
     * @param assigned those to plan and grade
     */
    record Setup(String home, List<Problem> course, List<Problem> assigned, Language language, long seed)
            implements Request {
    }

    /**
     * One submission, or what is left of it after a worker was lost.
     *
     * @param uncompilable paths of files on which javac has hung or crashed
     * @param unstylable the same for Checkstyle
     * @param tests those still to run, in the order of the plan
     * @param budgetFactor by how much to raise every step budget; 1 when grading
     */
    record Job(List<SourceFile> sources, Set<String> uncompilable, Set<String> unstylable, List<PlannedTest> tests,
            int budgetFactor) implements Request {
    }
}
