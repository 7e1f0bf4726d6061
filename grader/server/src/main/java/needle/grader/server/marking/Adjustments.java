package needle.grader.server.marking;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.function.BiFunction;
import needle.grader.base.InputException;
import needle.grader.score.Points;
import needle.grader.server.people.Enrolment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Total;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Outcome;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.AdjustmentTable.Adjustment;
import needle.grader.server.store.AuditTable;
import needle.grader.server.store.Tables;
import needle.judge.Texts;

/** Points that staff add to a total or take from it. The student sees each, with its reason. */
public record Adjustments(Changes changes) {
    private static final Texts TEXTS = new Texts(Adjustments.class);
    private static final int LONGEST_REASON = 500;

    /** Takes points such as {@code 2.5} or {@code -1}. */
    public Outcome add(String id, String login, String points, String reason) {
        String number = Normalizer.normalize(points, Normalizer.Form.NFKC).strip().replace(',', '.').replace('−', '-');
        if (!number.matches("[-+]?\\d{1,6}(\\.\\d{1,2})?")) {
            throw new InputException("'" + points + "' is not a number of points such as 2.5 or -1.");
        } else if (reason.isBlank() || reason.length() > LONGEST_REASON) {
            throw new InputException("Give a reason, of at most " + LONGEST_REASON + " characters.");
        }
        BigDecimal added = Points.tidy(new BigDecimal(number));
        return change(AuditTable.Action.ADJUSTMENT, id, login, (tables, person) -> {
            tables.adjustments().add(id, person, added, reason.strip());
            return describe(added, reason.strip());
        });
    }

    /** Takes one of this person's back: the one with this id, or with null their latest. */
    public Outcome undo(String id, String login, Long adjustment) {
        return change(AuditTable.Action.ADJUSTMENT_UNDO, id, login, (tables, person) -> {
            Adjustment undone = tables.adjustments().of(id, person).stream()
                    .filter(each -> adjustment == null || each.id() == adjustment).reduce((earlier, later) -> later)
                    .orElseThrow(() -> new InputException("'" + login + "' has no such adjustment to undo."));
            tables.adjustments().delete(undone);
            return describe(undone.points(), undone.reason());
        });
    }

    /** The work returns its line for the audit log. */
    private Outcome change(AuditTable.Action action, String id, String login, BiFunction<Tables, Person, String> work) {
        return changes.make(action, id, (tables, notes) -> {
            Totals totals = new Totals(tables, changes.store().assignment(tables, id));
            Person person = Enrolment.known(tables, login);
            Total before = totals.of(person);
            notes.summarise(person.login() + " " + work.apply(tables, person));
            Total after = totals.of(person);
            notes.edit(person.login(), "adjustment", before.adjustment(), after.adjustment());
            BigDecimal most = Points.tidy(totals.assignment().grading().maxScore());
            if (after.adjustment().compareTo(before.adjustment()) > 0 && after.points() != null
                    && after.points().compareTo(most) > 0) {
                notes.warn(TEXTS.translated("above-maximum", after.points(), most));
            }
        });
    }

    private static String describe(BigDecimal points, String reason) {
        return (points.signum() < 0 ? "" : "+") + points + ": " + reason;
    }
}
