package needle.grader.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import needle.grader.score.TestGrade;

/** How much was earned, as the name of a CSS class. */
enum Tone {
    FULL, PART, NONE;

    /** While points are withheld, the score is null and the tests tell. */
    static Tone of(BigDecimal score, BigDecimal maxScore, List<TestGrade> tests) {
        if (score == null) {
            return tests.stream().anyMatch(TestGrade::failed) ? NONE : FULL;
        }
        return of(score, maxScore);
    }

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
