package needle.grader.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import needle.grader.base.InputException;
import needle.grader.batch.Batch;
import needle.grader.batch.BatchSummary;
import needle.grader.batch.Pool;
import needle.grader.batch.Shard;
import needle.grader.batch.UploadRequest;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.score.WorkerGrader;
import needle.grader.supervisor.Sandbox;
import needle.testkit.base.Printable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code needle batch}. */
@Command(name = "batch", description = "Grade a whole class. Run it again to resume, or to grade what has changed.",
        footerHeading = "%nExamples:%n", footer = {
            "  needle batch submissions.zip --out results",
            "  needle batch submissions.zip --out results --gradebook worksheet.csv",
            "  needle batch clones --out shard-2 --shard 2/8"})
final class BatchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CLASS",
            description = "A folder or archive with one of those for each student, or a Moodle or Canvas download.")
    private Path source;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results go.")
    private Path out;

    @Option(names = "--jobs", paramLabel = "N", description = "How many to grade at once (default: one a core).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--shard", paramLabel = "I/N", description = "Grade only part I of N, counted from 1.")
    private String part = Shard.WHOLE.toString();

    @Option(names = "--sources", paramLabel = "DIR",
            description = "Also write every student's sources here, for JPlag or Dolos.")
    private Path sources;

    @Mixin
    private GradebookOptions gradebook;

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
        if (jobs < 1) {
            throw new InputException("--jobs must be at least 1.");
        }
        Shard shard = Shard.parse(part);
        Course course = courseOption.open();
        Assignment assignment = feedback.applyTo(assignmentOptions.load(course));
        Optional<UploadRequest> upload = gradebook.load(assignment.title());
        if (upload.isPresent() && !shard.equals(Shard.WHOLE)) {
            throw new InputException("A shard has only some of the grades. Give --gradebook to 'needle merge'.");
        }
        Sandbox sandbox = isolation.sandbox(spec.commandLine().getErr());
        Pool pool = new Pool(jobs, () -> new WorkerGrader(course, assignment, sandbox));
        Batch batch = new Batch(course, assignment, sandbox.isolation(), pool);
        return report(batch.run(source, shard, upload, out, Optional.ofNullable(sources)), spec.commandLine());
    }

    static int report(BatchSummary summary, CommandLine command) {
        summary.lines().forEach(line -> command.getOut().println(Printable.line(line)));
        if (summary.judgeErrors() == 0) {
            return ExitCode.DONE;
        }
        command.getErr().println("needle: the grader failed on " + summary.judgeErrors() + " of the submissions, "
                + "through no fault of theirs. They have no score; 'needle batch' tries them again on its next run.");
        return ExitCode.GRADER_FAULT;
    }
}
