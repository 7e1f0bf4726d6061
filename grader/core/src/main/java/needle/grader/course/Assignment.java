package needle.grader.course;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import needle.grader.base.InputException;
import needle.judge.Language;

/**
 * What is graded, and how.
 *
 * @param styleCap the most that style can take, in percent of what a problem earned
 * @param seed for hidden random inputs; it must never reach a student
 * @param javaRelease the Java that students write
 */
public record Assignment(String title, List<Task> tasks, Language language, FeedbackLevel feedback,
        BigDecimal styleCap, long seed, int javaRelease) {
    /** The Java that students write unless the assignment chooses a newer one. */
    public static final int DEFAULT_RELEASE = 17;

    /** A problem and what it is worth here. Its groups share these points in proportion to their own. */
    public record Task(Problem problem, BigDecimal points) {
    }

    /** Every problem of the course at its default points. */
    public static Assignment of(Course course) {
        List<Task> tasks = course.problems().stream().map(each -> new Task(each, Problem.DEFAULT_POINTS)).toList();
        return new Assignment(course.settings().title(), tasks, Language.EN, FeedbackLevel.FULL, BigDecimal.TEN, 0,
                course.settings().javaRelease());
    }

    public List<Problem> problems() {
        return tasks.stream().map(Task::problem).toList();
    }

    public BigDecimal maxScore() {
        return tasks.stream().map(Task::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The same assignment with only these problems. */
    public Assignment only(Collection<String> problemIds) {
        List<String> known = problems().stream().map(Problem::id).toList();
        List<String> ids = problemIds.stream().map(id -> Spelling.meant(id, known).orElseThrow(() ->
                new InputException("The assignment has no problem '" + id + "'. " + Spelling.advice(id, known))))
                .toList();
        List<Task> chosen = tasks.stream().filter(task -> ids.contains(task.problem().id())).toList();
        return new Assignment(title, chosen, language, feedback, styleCap, seed, javaRelease);
    }

    public Assignment withLanguage(Language newLanguage) {
        return new Assignment(title, tasks, newLanguage, feedback, styleCap, seed, javaRelease);
    }

    public Assignment withFeedback(FeedbackLevel newFeedback) {
        return new Assignment(title, tasks, language, newFeedback, styleCap, seed, javaRelease);
    }
}
