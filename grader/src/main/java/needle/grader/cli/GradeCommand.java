package needle.grader.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.intake.Intake;
import needle.grader.intake.Submission;
import needle.grader.report.JsonReport;
import needle.grader.report.TextReport;
import needle.grader.score.Grade;
import needle.grader.score.Grader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code needle grade}. */
@Command(name = "grade", description = "Grade one submission.")
final class GradeCommand implements Callable<Integer> {
    enum Format { TEXT, JSON }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PATH", description = "A folder, an archive or a .java file.")
    private Path path;

    @Option(names = "--format", paramLabel = "text|json", description = "What goes to stdout (default: text).")
    private Format format = Format.TEXT;

    @Option(names = "--min-score", paramLabel = "N", description = "Exit with 1 if the score is lower.")
    private BigDecimal minScore = BigDecimal.ZERO;

    @Mixin
    private AssignmentOptions assignmentOptions;

    @Mixin
    private FeedbackOption feedback;

    @Mixin
    private IsolationOption isolation;

    @Override
    public Integer call() {
        Course course = Course.load(Kit.installed());
        Assignment assignment = feedback.applyTo(assignmentOptions.load(course));
        Submission submission = Intake.read(path, assignment.language());
        Grade grade;
        try (Grader grader = new Grader(course, assignment, isolation.sandbox(spec.commandLine().getErr()))) {
            grade = grader.grade(submission);
        }
        spec.commandLine().getOut().print(format == Format.JSON ? JsonReport.render(grade) : TextReport.render(grade));
        if (grade.status() != Grade.Status.GRADED) {
            return ExitCode.GRADER_FAULT;
        }
        return grade.score().compareTo(minScore) < 0 ? ExitCode.FELL_SHORT : ExitCode.DONE;
    }
}
