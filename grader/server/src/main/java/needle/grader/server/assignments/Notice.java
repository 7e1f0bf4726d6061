package needle.grader.server.assignments;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import needle.grader.course.FeedbackLevel;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Tables;
import needle.grader.server.web.Links;
import needle.judge.Language;
import needle.judge.Texts;
import needle.judge.Translated;

/**
 * Something about an assignment that staff should put right.
 *
 * @param assignment the one to which the remedy applies
 */
public record Notice(Translated text, Remedy remedy, JudgeAssignment assignment) {
    private static final Texts TEXTS = new Texts(Notice.class);

    /** What would put it right. */
    public enum Remedy { REJUDGE, HIDE, EDIT }

    /** As the template {@code /assignments/notices} shows it. A button posts to the path, and a link opens it. */
    public record Shown(String text, String label, String path, boolean posts) {
    }

    /** The assignment need not be stored yet. */
    public static List<Notice> about(CourseStore store, Tables tables, JudgeAssignment assignment) {
        List<Notice> notices = new ArrayList<>();
        String id = assignment.id();
        if (tables.assignments().state(id).filter(state -> !state.rejudging()).isPresent()
                && new Totals(tables, assignment).owesRejudge()) {
            notices.add(new Notice(TEXTS.translated("rejudge-owed"), Remedy.REJUDGE, assignment));
        }
        if (assignment.deadlines().hasIdlePenalty()) {
            notices.add(new Notice(TEXTS.translated("idle-penalty"), Remedy.EDIT, assignment));
        }
        for (JudgeAssignment other : store.assignments(tables)) {
            if (!other.id().equals(id)) {
                undoing(tables, assignment, other, store.now()).ifPresent(notices::add);
                undoing(tables, other, assignment, store.now()).ifPresent(notices::add);
            }
        }
        return notices;
    }

    public static List<Shown> shown(CourseStore store, Tables tables, JudgeAssignment assignment, Language language) {
        return about(store, tables, assignment).stream().map(notice -> notice.in(language)).toList();
    }

    private Shown in(Language language) {
        String word = remedy.name().toLowerCase(Locale.ROOT);
        return new Shown(text.in(language), TEXTS.get(language, "remedy-" + word, assignment.grading().title()),
                Links.classPage(assignment.id()) + "/" + word, remedy != Remedy.EDIT);
    }

    /** Both run the same hidden tests, so students can learn from the lax one what the strict one keeps from them. */
    private static Optional<Notice> undoing(Tables tables, JudgeAssignment strict, JudgeAssignment lax, Instant now) {
        List<String> shared = strict.problemIds().stream().filter(lax.problemIds()::contains).toList();
        boolean withholds = strict.withholdsHiddenResults();
        if (shared.isEmpty() || lax.staffOnly() || lax.withholdsHiddenResults()
                || !withholds && strict.attempts() == null) {
            return Optional.empty();
        }
        Deadlines guarded = CourseStore.lastDeadlines(tables, strict);
        Deadlines open = CourseStore.lastDeadlines(tables, lax);
        Instant from = guarded.hasOpened(now) ? now : guarded.instantOf(guarded.opens());
        Instant until = withholds || guarded.closes() == null ? Instant.MAX : guarded.instantOf(guarded.closes());
        boolean showsInputs = lax.feedbackGiven() && lax.grading().feedback() == FeedbackLevel.FULL;
        if (from.isAfter(until) || !open.hasOpened(until) || open.hasClosed(from) && !showsInputs) {
            return Optional.empty();
        }
        return Optional.of(new Notice(TEXTS.translated(withholds ? "undoes-withholding" : "undoes-cap",
                lax.grading().title(), strict.grading().title(), String.join(", ", shared)), Remedy.HIDE, lax));
    }
}
