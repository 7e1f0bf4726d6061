package needle.grader.server.rules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import needle.grader.course.Assignment;
import needle.grader.course.Problem;

/**
 * An assignment with the keys that only the judge reads.
 *
 * @param grading the part that {@code needle grade} reads too
 * @param feedbackGiven whether the file names a feedback level
 * @param attempts the cap for each problem; null for none
 * @param released whether staff have released the hidden results
 * @param staffOnly whether staff have hidden the whole assignment from students
 */
public record JudgeAssignment(String id, Assignment grading, boolean feedbackGiven, Deadlines deadlines,
        Integer attempts, HiddenResults hiddenResults, boolean standings, boolean released, boolean staffOnly) {

    public boolean withholdsHiddenResults() {
        return hiddenResults == HiddenResults.ON_RELEASE && !released;
    }

    public Optional<Assignment.Task> task(String problem) {
        return grading.tasks().stream().filter(task -> task.problem().id().equals(problem)).findFirst();
    }

    public List<String> problemIds() {
        return grading.problems().stream().map(Problem::id).toList();
    }

    public boolean allowsAnotherAttempt(int used) {
        return attempts == null || used < attempts;
    }

    /** Whether both make the same attempts and scores of the same results. */
    public boolean scoresLike(JudgeAssignment other) {
        return grading.tasks().equals(other.grading.tasks()) && grading.styleCap().equals(other.grading.styleCap())
                && hiddenResults == other.hiddenResults;
    }

    /** Whether both also make the same attempts count, for the same points. */
    public boolean countsLike(JudgeAssignment other) {
        return scoresLike(other) && deadlines.equals(other.deadlines) && Objects.equals(attempts, other.attempts);
    }

    /** Whether what was run for the other is all that this one would run. */
    public boolean isServedBy(JudgeAssignment other) {
        return other.problemIds().containsAll(problemIds()) && grading.seed() == other.grading.seed()
                && grading.javaRelease() == other.grading.javaRelease();
    }
}
