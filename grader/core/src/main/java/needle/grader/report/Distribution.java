package needle.grader.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import needle.grader.score.Points;

/** The scores of a class, of which there is at least one. */
record Distribution(List<BigDecimal> scores, BigDecimal maxScore) {
    private static final int BINS = 10;

    /** The scores from {@code from} up to {@code to}, which only the last bin includes. */
    record Bin(BigDecimal from, BigDecimal to, int count) {
    }

    Distribution {
        scores = scores.stream().sorted().toList();
    }

    BigDecimal mean() {
        return meanOf(scores);
    }

    BigDecimal median() {
        return meanOf(scores.subList((scores.size() - 1) / 2, scores.size() / 2 + 1));
    }

    long fullMarks() {
        return scores.stream().filter(score -> score.compareTo(maxScore) >= 0).count();
    }

    List<Bin> bins() {
        List<Bin> bins = new ArrayList<>();
        for (int i = 0; i < BINS; i++) {
            BigDecimal from = edge(i);
            BigDecimal to = edge(i + 1);
            boolean last = i == BINS - 1;
            bins.add(new Bin(from, to, (int) scores.stream()
                    .filter(score -> score.compareTo(from) >= 0 && (last || score.compareTo(to) < 0)).count()));
        }
        return bins;
    }

    private BigDecimal edge(int index) {
        return Points.tidy(maxScore.multiply(BigDecimal.valueOf(index)).divide(BigDecimal.valueOf(BINS)));
    }

    private static BigDecimal meanOf(List<BigDecimal> values) {
        BigDecimal sum = values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return Points.tidy(sum.divide(BigDecimal.valueOf(values.size()), 2, RoundingMode.HALF_UP));
    }
}
