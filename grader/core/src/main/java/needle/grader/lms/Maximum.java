package needle.grader.lms;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** What the assignment is worth on the site, with as many decimals as the sheet shows, and its decimal mark. */
record Maximum(BigDecimal points, char decimalMark) {
    /** The last point or comma is the decimal mark, and only a number that has one may group its thousands. */
    private static final String NUMBER = "\\d{1,9}([.,]\\d{1,9})?|\\d{1,3}([ .,]\\d{3})+[.,]\\d{1,5}";

    static Maximum parse(String cell, Table table, int column) {
        String text = SheetCells.clean(cell);
        BigDecimal points = number(text).filter(number -> number.signum() > 0)
                .orElseThrow(() -> unusable(text, table, column));
        return new Maximum(points, text.lastIndexOf(',') > text.lastIndexOf('.') ? ',' : '.');
    }

    /** For a sheet in which 1,000 could as well be one as a thousand. */
    static Maximum parseUnlessThousands(String cell, Table table, int column) {
        if (SheetCells.clean(cell).matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
            throw unusable(SheetCells.clean(cell), table, column);
        }
        return parse(cell, table, column);
    }

    static Optional<BigDecimal> number(String text) {
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        return Optional.of(text).filter(each -> each.matches(NUMBER)).map(each ->
                new BigDecimal(each.replaceAll("\\D", "")).movePointLeft(mark < 0 ? 0 : each.length() - mark - 1));
    }

    private static RuntimeException unusable(String text, Table table, int column) {
        return table.error("the maximum in the column '" + table.header().get(column) + "' is '" + text
                + "', not a positive number such as 100.00. If that is a scale, have the site grade this assignment"
                + " in points.");
    }

    /** Never above the maximum, which would make Moodle skip the row. */
    BigDecimal scale(BigDecimal score, BigDecimal outOf) {
        return score.multiply(points).divide(outOf, Math.max(2, points.scale()), RoundingMode.HALF_UP).min(points);
    }

    String format(BigDecimal grade) {
        return grade.stripTrailingZeros().toPlainString().replace('.', decimalMark);
    }
}
