package needle.grader.server.web;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import needle.grader.score.Points;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.view.ReaderView;

/**
 * What stands at the top of an assignment's pages, with one person's deadlines.
 *
 * @param opens null once it has opened
 * @param closes null if that is when it is due
 * @param takesUploads from this reader
 * @param terms the late penalty and the cap on attempts, if there are any
 */
public record AssignmentHeader(String title, String link, String staffLink, PageWords.ShownTime opens,
        PageWords.ShownTime due, PageWords.ShownTime closes, boolean closed, boolean takesUploads, List<String> terms,
        boolean standings, boolean withheld, boolean staffOnly, String most) {

    public static AssignmentHeader of(ReaderView view, Person owner, Visit visit, Instant now) {
        JudgeAssignment assignment = view.assignment();
        Deadlines own = view.deadlines(owner);
        PageWords words = visit.words();
        Function<LocalDateTime, PageWords.ShownTime> time = local -> PageWords.time(own.instantOf(local), own.zone());
        boolean takesLateWork = !Objects.equals(own.due(), own.closes());
        List<String> terms = new ArrayList<>();
        if (takesLateWork && own.due() != null && own.latePenalty().signum() > 0) {
            terms.add(words.say("late-penalty", own.latePenalty()));
        }
        if (assignment.attempts() != null) {
            terms.add(words.say("attempts-cap", assignment.attempts()));
        }
        boolean staff = visit.reader().isStaff();
        return new AssignmentHeader(assignment.grading().title(), Links.assignment(assignment.id()),
                staff ? Links.classPage(assignment.id()) : null, own.hasOpened(now) ? null : time.apply(own.opens()),
                time.apply(own.due()), takesLateWork ? time.apply(own.closes()) : null, own.hasClosed(now),
                staff || !own.hasClosed(now), terms, view.hasStandings(), view.isWithheld(),
                assignment.staffOnly(), words.number(Points.tidy(assignment.grading().maxScore())));
    }
}
