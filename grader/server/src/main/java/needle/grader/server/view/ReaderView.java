package needle.grader.server.view;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import needle.grader.course.Assignment;
import needle.grader.course.FeedbackLevel;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.server.rules.Attempt;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.Extension;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Refusal;
import needle.grader.server.rules.Standing;
import needle.grader.server.rules.Total;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadLimits;
import needle.grader.server.rules.UploadResult;
import needle.grader.server.rules.UploadState;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.AdjustmentTable;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.JobTable;
import needle.grader.server.store.Tables;
import needle.judge.Language;
import needle.judge.Texts;
import needle.judge.Verdict;
import needle.testkit.base.SourceFile;

/**
 * One assignment as one reader may see it. Every score, verdict and rank that reaches a student, on a page or through
 * the API, comes from here: this is the one place that cuts them.
 */
public final class ReaderView {
    private static final Texts TEXTS = new Texts(ReaderView.class);

    private final CourseStore store;
    private final Tables tables;
    private final JudgeAssignment assignment;
    private final Person reader;
    private final Instant now;

    /** The points and the upload that earned them are null if there are none, or while they are withheld. */
    public record ProblemProgress(Assignment.Task task, int attempts, BigDecimal points, Long upload) {
    }

    /** The points are null if there are none, or while they are withheld. */
    public record AssignmentProgress(List<ProblemProgress> problems, BigDecimal points,
            List<AdjustmentTable.Adjustment> adjustments) {
    }

    /** The score is null while it is withheld, and for an attempt over the cap. */
    public record ShownAttempt(Assignment.Task task, BigDecimal score) {
    }

    /** One line of a history. */
    public record PastUpload(Upload upload, boolean waiting, BigDecimal penalty, List<ShownAttempt> attempts) {
    }

    /**
     * An upload and its result so far.
     *
     * @param place in the queue; 0 unless it is queued
     * @param grade of the whole assignment; null until it is done
     * @param report the same, but only of the problems that were attempted; failing those, of the stubs
     * @param notes in the reader's language: lateness, and what is not shown
     */
    public record ShownUpload(UploadState state, long place, Grade grade, Grade report, List<String> notes,
            List<SourceFile> sources) {
    }

    /** Refuses an assignment that is hidden from this reader, or not open yet. */
    public ReaderView(CourseStore store, Tables tables, Person reader, String id) {
        this(store, tables, visible(store, tables, reader, id), reader, store.now());
    }

    private ReaderView(CourseStore store, Tables tables, JudgeAssignment assignment, Person reader, Instant now) {
        this.store = store;
        this.tables = tables;
        this.assignment = assignment;
        this.reader = reader;
        this.now = now;
    }

    public static List<ReaderView> ofAll(CourseStore store, Tables tables, Person reader) {
        return store.assignments(tables).stream().filter(assignment -> maySee(reader, assignment, store.now()))
                .map(assignment -> new ReaderView(store, tables, assignment, reader, store.now())).toList();
    }

    /** Someone else's upload is refused in the same words as one that does not exist. */
    public static Upload upload(Tables tables, Person reader, long id) {
        return tables.uploads().byId(id).filter(upload -> reader.isStaff() || upload.person() == reader.id())
                .orElseThrow(Refusal::notFound);
    }

    public static JudgeAssignment visible(CourseStore store, Tables tables, Person reader, String id) {
        JudgeAssignment assignment = store.assignment(tables, id);
        if (!maySee(reader, assignment, store.now())) {
            throw Refusal.notFound();
        }
        return assignment;
    }

    private static boolean maySee(Person reader, JudgeAssignment assignment, Instant now) {
        return reader.isStaff() || !assignment.staffOnly() && assignment.deadlines().hasOpened(now);
    }

    public JudgeAssignment assignment() {
        return assignment;
    }

    public boolean isWithheld() {
        return !reader.isStaff() && assignment.withholdsHiddenResults();
    }

    public Deadlines deadlines(Person owner) {
        return CourseStore.deadlines(tables, assignment, owner);
    }

    public AssignmentProgress progress(Person owner) {
        Total total = new Totals(tables, assignment).of(owner);
        List<ProblemProgress> problems = assignment.grading().tasks().stream().map(task -> {
            Optional<Counted> counted = total.problem(task.problem().id());
            Optional<Counted> shown = counted.filter(each -> !isWithheld());
            return new ProblemProgress(task, counted.map(Counted::attempts).orElse(0),
                    shown.map(Counted::points).orElse(null), shown.map(Counted::upload).orElse(null));
        }).toList();
        return isWithheld() ? new AssignmentProgress(problems, null, List.of())
                : new AssignmentProgress(problems, total.points(), tables.adjustments().of(assignment.id(), owner));
    }

    /** The newest first, from just before the upload with this id. */
    public List<PastUpload> history(Person owner, long before, int limit) {
        List<Upload> uploads = tables.uploads().before(before, assignment.id(), owner.id(), limit);
        if (uploads.isEmpty()) {
            return List.of();
        }
        Set<Long> waiting = tables.jobs().ofPerson(owner.id()).stream().filter(job -> !job.setAside())
                .map(JobTable.Job::upload).collect(Collectors.toSet());
        List<Attempt> attempts = tables.attempts(assignment.id()).of(owner.id(),
                uploads.get(uploads.size() - 1).id(), uploads.get(0).id());
        Set<Attempt> overCap = overCap(owner);
        Extension extension = tables.extensions().of(assignment.id(), owner);
        return uploads.stream().map(upload -> new PastUpload(upload, waiting.contains(upload.id()),
                penalty(upload, extension),
                attempts.stream().filter(attempt -> attempt.upload() == upload.id())
                        .map(attempt -> new ShownAttempt(assignment.task(attempt.problem()).orElseThrow(),
                                isWithheld() || overCap.contains(attempt) ? null : attempt.score()))
                        .sorted(Comparator.comparingInt(shown -> shown.task().problem().order())).toList())).toList();
    }

    /** Empty while they are off or withheld. */
    public Optional<List<Standing>> standings() {
        return hasStandings() ? Optional.of(Standing.of(new Totals(tables, assignment).ofStudents()))
                : Optional.empty();
    }

    public boolean hasStandings() {
        return assignment.standings() && !isWithheld();
    }

    public ShownUpload show(Upload upload, Language language) {
        // The job is read first: it is deleted in the transaction that stores the result.
        Optional<JobTable.Job> job = tables.jobs().of(upload);
        if (job.isPresent() && !job.get().setAside()) {
            long place = tables.jobs().place(job.get());
            return new ShownUpload(place == 0 ? UploadState.RUNNING : UploadState.QUEUED, place, null, null, List.of(),
                    List.of());
        }
        Person owner = tables.people().byId(upload.person()).orElseThrow();
        Assignment grading = assignment.grading().withLanguage(language).withFeedback(feedback());
        return tables.results().of(upload.id()).map(result -> cut(upload, owner, result, grading)).orElseGet(() -> {
            Grade none = Grade.without(Grade.Status.JUDGE_ERROR, owner.login(), TEXTS.get(language, "set-aside"),
                    grading);
            return new ShownUpload(UploadState.DONE, 0, none, none, List.of(), List.of());
        });
    }

    private ShownUpload cut(Upload upload, Person owner, UploadResult result, Assignment grading) {
        Language language = grading.language();
        List<String> notes = new ArrayList<>();
        BigDecimal penalty = penalty(upload, tables.extensions().of(assignment.id(), owner));
        if (penalty.signum() > 0) {
            notes.add(TEXTS.get(language, "late", penalty));
        }
        List<String> shown = new ArrayList<>(assignment.problemIds());
        List<String> attempted = new ArrayList<>();
        Set<Attempt> overCap = overCap(owner);
        for (Attempt attempt : tables.attempts(assignment.id()).of(owner.id(), upload.id(), upload.id())) {
            attempted.add(attempt.problem());
            if (overCap.contains(attempt)) {
                notes.add(TEXTS.get(language, "over-cap",
                        assignment.task(attempt.problem()).orElseThrow().problem().title()));
                // If its result were shown, the cap would not limit what a student can learn of the hidden tests.
                shown.removeIf(id -> !reader.isStaff() && id.equals(attempt.problem()));
            }
        }
        if (isWithheld()) {
            notes.add(TEXTS.get(language, "withheld"));
        }
        Grade grade = grade(result, grading.only(shown));
        if (attempted.isEmpty()) {
            grade.problems().stream().filter(problem -> problem.verdict() != Verdict.MISSING)
                    .forEach(stub -> attempted.add(stub.id()));
        }
        Grade report = attempted.isEmpty() || attempted.containsAll(shown) ? grade
                : grade(result, grading.only(shown.stream().filter(attempted::contains).toList()));
        return new ShownUpload(UploadState.DONE, 0, grade, report, notes, result.submission().sources());
    }

    private Grade grade(UploadResult result, Assignment grading) {
        Function<Assignment, Grade> cut = as -> isWithheld() ? PublicTestsGrade.of(result, as) : result.grade(as);
        Grade grade = cut.apply(grading);
        if (reader.isStaff() || assignment.feedbackGiven() || !isOver(assignment)) {
            return grade;
        }
        Set<String> inUse = problemsInUse();
        Grade full = cut.apply(grading.withFeedback(FeedbackLevel.FULL));
        return grade.problems().stream().noneMatch(problem -> inUse.contains(problem.id())) ? full
                : withProblems(grade, IntStream.range(0, grade.problems().size()).mapToObj(i ->
                        (inUse.contains(grade.problems().get(i).id()) ? grade : full).problems().get(i)).toList());
    }

    private static Grade withProblems(Grade grade, List<ProblemGrade> problems) {
        return new Grade(grade.schemaVersion(), grade.submission(), grade.status(), grade.reason(), grade.warnings(),
                grade.score(), grade.maxScore(), grade.title(), grade.language(), grade.feedback(), grade.grader(),
                grade.sourceHash(), grade.provisional(), problems);
    }

    /** Every assignment runs the same hidden tests on a problem, so one that is over must not give them away. */
    private Set<String> problemsInUse() {
        return store.assignments(tables).stream().filter(other -> !isOver(other))
                .flatMap(other -> other.problemIds().stream()).collect(Collectors.toSet());
    }

    /** Whether no result is withheld and nothing can arrive in time any more, even by a request that is held open. */
    private boolean isOver(JudgeAssignment any) {
        return !any.withholdsHiddenResults()
                && CourseStore.lastDeadlines(tables, any).hasClosed(now.minus(UploadLimits.TIME_TO_SEND));
    }

    private BigDecimal penalty(Upload upload, Extension extension) {
        return assignment.deadlines().forWork(upload.receivedAt(), extension).penaltyAt(upload.receivedAt());
    }

    private Set<Attempt> overCap(Person owner) {
        return assignment.attempts() == null ? Set.of() : new Totals(tables, assignment).counting(owner).overCap();
    }

    /** Without a level in the file, {@link #grade} raises this for the problems that are no longer in use. */
    private FeedbackLevel feedback() {
        if (reader.isStaff()) {
            return FeedbackLevel.FULL;
        }
        return assignment.feedbackGiven() ? assignment.grading().feedback() : FeedbackLevel.HINT;
    }
}
