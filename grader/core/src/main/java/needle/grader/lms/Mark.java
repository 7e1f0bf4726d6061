package needle.grader.lms;

import java.math.BigDecimal;
import java.util.List;
import needle.grader.lms.Identity.Site;

/**
 * A submission's result, to be entered in a worksheet.
 *
 * @param score null if it has none
 * @param unreadable whether it has no score because of what was handed in, so that another upload may stand for it
 */
public record Mark(String submission, Identity owner, BigDecimal score, BigDecimal maxScore, boolean unreadable) {
    /** For someone on a roster. The login may be a student number, and the email may be empty. */
    public static Mark ofPerson(String login, String name, String email, BigDecimal score, BigDecimal maxScore) {
        Identity person = new Identity(Site.ROSTER, name, login, "", email.isBlank() ? List.of() : List.of(email));
        return new Mark(person.label(), person, score, maxScore, false);
    }
}
