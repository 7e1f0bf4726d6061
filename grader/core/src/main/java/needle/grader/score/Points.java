package needle.grader.score;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Points have at most two decimals and no trailing zeros, so equal points print and compare as equal. */
public final class Points {
    private Points() {
    }

    public static BigDecimal tidy(BigDecimal points) {
        BigDecimal stripped = points.setScale(2, RoundingMode.HALF_UP).stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }
}
