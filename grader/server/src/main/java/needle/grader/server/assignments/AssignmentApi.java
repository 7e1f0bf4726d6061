package needle.grader.server.assignments;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import needle.grader.score.Points;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.store.CourseStore;
import needle.grader.server.view.ReaderView;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;

/** The list of assignments, for programs. */
public record AssignmentApi(CourseStore store) implements Feature {
    /** Times are instants in UTC, with the caller's extension; an absent one is null. */
    private record AssignmentJson(String id, String title, String opens, String due, String closes, String timezone,
            BigDecimal latePenalty, Integer attempts, BigDecimal score, BigDecimal maxScore,
            List<ProblemJson> problems) {
    }

    private record ProblemJson(String id, String title, BigDecimal score, BigDecimal maxScore, int attemptsUsed) {
    }

    @Override
    public List<Route> routes() {
        return List.of(Route.get("/api/v1/assignments", Route.Access.MEMBER_TOKEN, this::assignments));
    }

    private void assignments(Visit visit) {
        visit.json(store.database().read(tables -> ReaderView.ofAll(store, tables, visit.reader()).stream()
                .map(view -> json(view, visit)).toList()));
    }

    private static AssignmentJson json(ReaderView view, Visit visit) {
        JudgeAssignment assignment = view.assignment();
        Deadlines own = view.deadlines(visit.reader());
        ReaderView.AssignmentProgress progress = view.progress(visit.reader());
        Function<LocalDateTime, String> instant = time -> Objects.toString(own.instantOf(time), null);
        return new AssignmentJson(assignment.id(), assignment.grading().title(), instant.apply(own.opens()),
                instant.apply(own.due()), instant.apply(own.closes()), own.zone().getId(), own.latePenalty(),
                assignment.attempts(), progress.points(), Points.tidy(assignment.grading().maxScore()),
                progress.problems().stream().map(each -> new ProblemJson(each.task().problem().id(),
                        each.task().problem().title().in(visit.languageOr(assignment)), each.points(),
                        Points.tidy(each.task().points()), each.attempts())).toList());
    }
}
