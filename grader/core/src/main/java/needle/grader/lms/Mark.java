package needle.grader.lms;

import java.math.BigDecimal;

/**
 * A submission's result, to be entered in a worksheet.
 *
 * @param score null if it has none
 * @param unreadable whether it has no score because of what was handed in, so that another upload may stand for it
 */
public record Mark(String submission, Identity owner, BigDecimal score, BigDecimal maxScore, boolean unreadable) {
    /** For someone on a roster. */
    public static Mark ofPerson(Identity person, BigDecimal score, BigDecimal maxScore) {
        return new Mark(person.label(), person, score, maxScore, false);
    }
}
