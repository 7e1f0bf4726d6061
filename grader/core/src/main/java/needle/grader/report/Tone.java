package needle.grader.report;

import java.math.BigDecimal;
import java.util.Locale;

/** How much was earned, as the name of a CSS class. */
enum Tone {
    FULL, PART, NONE;

    static Tone of(BigDecimal score, BigDecimal maxScore) {
        if (score.compareTo(maxScore) >= 0) {
            return FULL;
        }
        return score.signum() > 0 ? PART : NONE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
