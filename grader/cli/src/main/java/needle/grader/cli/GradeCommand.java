package needle.grader.cli;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import needle.grader.base.FileNames;
import needle.grader.base.InputException;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.intake.Intake;
import needle.grader.intake.Submission;
import needle.grader.intake.UnreadableSubmission;
import needle.grader.report.GithubJob;
import needle.grader.report.GradescopeReport;
import needle.grader.report.HtmlReport;
import needle.grader.report.JsonReport;
import needle.grader.report.JunitReport;
import needle.grader.report.ReportFolder;
import needle.grader.report.TextReport;
import needle.grader.score.Grade;
import needle.grader.score.WorkerGrader;
import needle.grader.supervisor.Sandbox;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code needle grade}. */
@Command(name = "grade", description = "Grade one submission.", footerHeading = "%nExamples:%n", footer = {
    "  needle grade homework.zip --lang ru",
    "  needle grade Kmp.java --problem kmp --format json",
    "  needle grade submission --assignment week3.yaml --out results --min-score 60"})
final class GradeCommand implements Callable<Integer> {
    enum Format {
        TEXT, JSON, JUNIT, HTML, GRADESCOPE, GITHUB;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PATH", description = "A folder, an archive or a .java file.")
    private Path path;

    @Option(names = "--format", paramLabel = "FORMAT",
            description = "What goes to stdout: text (default), json, junit, html, gradescope or github.")
    private Format format = Format.TEXT;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write score.json, junit.xml and report.html.")
    private Path out;

    @Option(names = "--min-score", paramLabel = "N", description = "Exit with 1 if the score is lower.")
    private BigDecimal minScore = BigDecimal.ZERO;

    @Mixin
    private CourseOption courseOption;

    @Mixin
    private AssignmentOptions assignmentOptions;

    @Mixin
    private FeedbackOption feedback;

    @Mixin
    private IsolationOption isolation;

    @Override
    public Integer call() {
        Course course = courseOption.open();
        Assignment assignment = feedback.applyTo(assignmentOptions.load(course));
        Submission submission = read(assignment);
        Grade grade;
        Sandbox sandbox = isolation.sandbox(spec.commandLine().getErr());
        try (WorkerGrader grader = new WorkerGrader(course, assignment, sandbox)) {
            grade = grader.grade(submission);
        }
        report(grade, submission, assignment);
        if (grade.status() == Grade.Status.UNREADABLE) {
            throw new InputException(grade.reason());
        } else if (grade.status() == Grade.Status.JUDGE_ERROR) {
            return ExitCode.GRADER_FAULT;
        }
        return grade.score().compareTo(minScore) < 0 ? ExitCode.FELL_SHORT : ExitCode.DONE;
    }

    /** A submission that is there but cannot be read still gets its reports: they are all that its author may see. */
    private Submission read(Assignment assignment) {
        try {
            return Intake.read(path);
        } catch (UnreadableSubmission refusal) {
            String reason = refusal.reason().in(assignment.language());
            if (Files.exists(path)) {
                String name = FileNames.of(path);
                report(Grade.without(Grade.Status.UNREADABLE, name, reason, assignment),
                        new Submission(name, List.of()), assignment);
            }
            throw new InputException(reason, refusal);
        }
    }

    private void report(Grade grade, Submission submission, Assignment assignment) {
        GithubJob job = new GithubJob(System.getenv());
        spec.commandLine().getOut().print(switch (format) {
            // The error message tells a person all there is to say of an unreadable submission.
            case TEXT -> grade.status() == Grade.Status.UNREADABLE ? "" : TextReport.render(grade);
            case JSON -> JsonReport.render(grade);
            case JUNIT -> JunitReport.render(grade);
            case HTML -> HtmlReport.render(grade);
            case GRADESCOPE -> GradescopeReport.render(grade);
            case GITHUB -> job.annotations(grade, path, submission, assignment);
        });
        if (out != null) {
            ReportFolder.write(grade, out);
        }
        if (format == Format.GITHUB) {
            job.appendSummary(grade);
        }
    }
}
