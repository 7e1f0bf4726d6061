package needle.grader.server.queue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import needle.grader.course.Assignment;
import needle.grader.intake.Entry;
import needle.grader.intake.FileTree;
import needle.grader.intake.Intake;
import needle.grader.intake.Submission;
import needle.grader.intake.UnreadableSubmission;
import needle.grader.score.Grade;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.rules.UploadResult;
import needle.grader.server.scores.Caller;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Database;
import needle.grader.server.store.FaultTable;
import needle.grader.server.store.JobTable;
import needle.grader.server.store.NodeTable;
import needle.grader.server.store.Tables;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.judge.Verdict;
import needle.testkit.base.GraderFault;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Grades one job of the person whose turn it is. A job may be graded twice, when a node stalls and is taken for dead,
 * but only the transaction that deletes the job stores a result.
 */
public record TurnTaker(CourseStore store, SourceRunner runner, NodeTable.JudgeNode node,
        Grade.Environment environment) {
    /** After this many faults a job is set aside for staff, so that it cannot hold up the queue. */
    static final int MOST_FAULTS = 3;
    /** Some clients send a path as it was typed. In an archive such a start would be an attempt to climb out. */
    private static final Pattern WAY_TO_THE_FILES = Pattern.compile("^(?:[A-Za-z]:(?=/))?[./]*/");

    private record JobInput(JobTable.Job job, Upload upload, String login, List<UploadFile> files,
            JudgeAssignment assignment, Optional<UploadResult> previous) {
    }

    /** Throws if the node or the store is in trouble. That is not held against the job, which stays queued. */
    public void take(JobTable.Turn turn) {
        Optional<JobInput> input = store.database().read(tables -> tables.jobs().next(turn.person())
                .map(job -> inputOf(tables, job)));
        if (input.isEmpty()) {
            store.database().change(tables -> tables.jobs().endTurn(turn));
            return;
        }
        try {
            UploadResult result = grade(input.get());
            faultIn(result).ifPresentOrElse(fault -> fail(turn, input.get().job(), fault),
                    () -> finish(turn, input.get(), result));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            if (e instanceof GraderFault || Database.isOutage(e) || Thread.currentThread().isInterrupted()) {
                throw e;
            }
            fail(turn, input.get().job(), JudgeLog.describe(e));
        }
    }

    private JobInput inputOf(Tables tables, JobTable.Job job) {
        Upload upload = tables.uploads().byId(job.upload()).orElseThrow();
        return new JobInput(job, upload, tables.people().byId(job.person()).orElseThrow().login(),
                tables.uploads().files(upload), store.assignment(tables, upload.assignment()),
                tables.uploads().before(upload.id(), upload.assignment(), upload.person(), 1).stream().findFirst()
                        .flatMap(previous -> job.proposed() ? tables.results().proposedFor(previous.id())
                                : tables.results().of(previous.id())));
    }

    private UploadResult grade(JobInput input) {
        Assignment assignment = input.assignment().grading();
        String basis = DigestUtils.sha256Hex(node.fingerprint() + " " + assignment.seed());
        Submission submission;
        try {
            submission = read(input.login(), input.files());
        } catch (UnreadableSubmission refusal) {
            return new UploadResult(basis, environment, new Submission(input.login(), List.of()),
                    new Results(List.of()), refusal.reason());
        } catch (GraderFault fault) {
            // The temporary folder fails only the uploads that need it, and they must not stay ahead of the rest.
            throw new IllegalStateException(fault.getMessage());
        }
        List<ProblemResult> earlier = input.previous().filter(previous -> previous.basis().equals(basis))
                .map(previous -> previous.results().problems()).orElse(List.of());
        return new UploadResult(basis, environment, submission, runner.run(submission, assignment, earlier), null);
    }

    /** As {@code needle grade} would read the one file, or a folder of the several. */
    private static Submission read(String name, List<UploadFile> files) {
        List<Entry> entries = files.stream()
                .map(file -> new Entry(WAY_TO_THE_FILES.matcher(file.name()).replaceFirst(""), 0, false,
                        () -> new ByteArrayInputStream(file.content()))).toList();
        return entries.size() == 1 ? Intake.read(name, entries.get(0)) : Intake.read(name, FileTree.of(entries));
    }

    private static Optional<String> faultIn(UploadResult result) {
        return result.results().outcomes().entrySet().stream()
                .filter(test -> test.getValue().verdict() == Verdict.JUDGE_ERROR).findFirst()
                .map(test -> test.getKey().id() + ": " + test.getValue().message().en());
    }

    private void finish(JobTable.Turn turn, JobInput input, UploadResult result) {
        Upload upload = input.upload();
        JobTable.Job job = input.job();
        store.database().change(tables -> {
            Optional<Totals> totals = tables.assignments().byId(upload.assignment())
                    .map(source -> new Totals(tables, store.assignment(tables, source.id())));
            // If the assignment gained a problem or a seed meanwhile, the job stays, and is graded again.
            if (totals.isPresent() && totals.get().assignment().isServedBy(input.assignment())
                    && tables.jobs().delete(job)) {
                if (job.retriedBy() == null || job.proposed()) {
                    totals.get().record(upload, result, job.proposed());
                } else {
                    new Changes(store, Caller.deciding(job.retriedBy())).recordRetried(totals.get(), upload, result);
                }
            }
            tables.jobs().endTurn(turn);
        });
        JudgeLog.note("submission " + upload.id() + (job.proposed() ? " rejudged" : " graded"));
    }

    /** The detail may quote a hidden input, so it is kept for staff and stays out of the log. */
    private void fail(JobTable.Turn turn, JobTable.Job job, String detail) {
        store.database().change(tables -> {
            tables.faults().add(new FaultTable.Fault(store.now(), job.upload(), node.name(), detail));
            tables.jobs().countFault(job, MOST_FAULTS);
            tables.jobs().endTurn(turn);
        });
        JudgeLog.note("submission " + job.upload() + " met a grader fault, and "
                + (job.faults() + 1 < MOST_FAULTS ? "goes to the back of the queue" : "is set aside"));
    }
}
