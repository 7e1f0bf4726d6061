package needle.grader.server.web;

import java.util.List;
import needle.grader.course.Assignment;
import needle.grader.score.Points;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Upload;
import needle.grader.server.view.ReaderView;

/**
 * One person's points and history on one assignment, for themselves or for staff.
 *
 * @param older the id from which the next page of the history starts; null if there is none
 */
public record ProgressView(PageWords.ShownPoints total, List<ProblemRow> problems, List<AdjustmentRow> adjustments,
        List<HistoryRow> history, Long older) {
    private static final int PAGE = 10;

    public record ProblemRow(String title, String link, String attempts, PageWords.ShownPoints points, String most,
            String uploadLink) {
    }

    public record AdjustmentRow(long id, String points, String reason) {
    }

    public record HistoryRow(long id, String link, PageWords.ShownTime time, boolean waiting, String late,
            List<AttemptTag> attempts) {
    }

    public record AttemptTag(String title, PageWords.ShownPoints points) {
    }

    public static ProgressView of(ReaderView view, Person owner, Visit visit) {
        JudgeAssignment assignment = view.assignment();
        PageWords words = visit.words();
        ReaderView.AssignmentProgress progress = view.progress(owner);
        List<ReaderView.PastUpload> history = view.history(owner, visit.before(), PAGE + 1);
        return new ProgressView(words.points(progress.points(), assignment.grading().maxScore()),
                progress.problems().stream().map(each -> problemRow(each, assignment, words)).toList(),
                progress.adjustments().stream().map(each -> new AdjustmentRow(each.id(),
                        (each.points().signum() > 0 ? "+" : "") + words.number(each.points()), each.reason())).toList(),
                history.stream().limit(PAGE).map(each -> historyRow(each, assignment, words)).toList(),
                history.size() > PAGE ? history.get(PAGE - 1).upload().id() : null);
    }

    public static ProblemRow problemRow(ReaderView.ProblemProgress problem, JudgeAssignment assignment,
            PageWords words) {
        Assignment.Task task = problem.task();
        return new ProblemRow(words.title(task), Links.problem(assignment.id(), task),
                problem.attempts() + (assignment.attempts() == null ? "" : " / " + assignment.attempts()),
                words.points(problem.points(), task.points()), words.number(Points.tidy(task.points())),
                problem.upload() == null ? null : Links.upload(problem.upload()));
    }

    private static HistoryRow historyRow(ReaderView.PastUpload past, JudgeAssignment assignment, PageWords words) {
        Upload upload = past.upload();
        return new HistoryRow(upload.id(), Links.upload(upload.id()),
                PageWords.time(upload.receivedAt(), assignment.deadlines().zone()), past.waiting(),
                past.penalty().signum() == 0 ? null : words.say("late-by", past.penalty()),
                past.attempts().stream().map(each -> new AttemptTag(words.title(each.task()),
                        words.points(each.score(), each.task().points()))).toList());
    }
}
