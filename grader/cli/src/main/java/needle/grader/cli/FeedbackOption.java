package needle.grader.cli;

import needle.grader.course.Assignment;
import needle.grader.course.FeedbackLevel;
import picocli.CommandLine.Option;

/** The option that overrides the assignment's feedback level. */
final class FeedbackOption {
    @Option(names = "--feedback", paramLabel = "full|hint|verdict", description = "How much hidden tests tell.")
    private FeedbackLevel level;

    Assignment applyTo(Assignment assignment) {
        return level == null ? assignment : assignment.withFeedback(level);
    }
}
