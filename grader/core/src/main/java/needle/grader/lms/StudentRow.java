package needle.grader.lms;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import needle.grader.score.Points;

/**
 * A student's row in a worksheet.
 *
 * @param row its index in the table
 * @param name empty under anonymous marking
 * @param team empty unless the site has the student hand in with a team
 * @param aliases what else the sheet calls the student: student number, login, email
 */
record StudentRow(int row, String id, String name, String team, List<String> aliases, Maximum maximum) {
    /** What the assignment is worth on the site, and how the site writes numbers. */
    record Maximum(BigDecimal points, char decimalMark) {
        static Maximum parse(String cell, Table table, int column) {
            String text = Table.clean(cell);
            // Both sites write two decimals, so three digits after the only mark could as well be thousands.
            if (!text.matches("\\d[\\d., ]*") || text.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
                throw unusable(text, table, column);
            }
            int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
            int decimals = mark < 0 ? 0 : text.length() - mark - 1;
            BigDecimal points = new BigDecimal(text.replaceAll("\\D", "")).movePointLeft(decimals);
            if (points.signum() == 0) {
                throw unusable(text, table, column);
            }
            return new Maximum(points, mark < 0 ? '.' : text.charAt(mark));
        }

        private static RuntimeException unusable(String text, Table table, int column) {
            return table.error("the maximum in the column '" + table.header().get(column) + "' is '" + text
                    + "', not a positive number such as 100.00. Have the site grade this assignment in points.");
        }

        /** Never above the maximum, which would make Moodle skip the row. */
        String scale(BigDecimal score, BigDecimal outOf) {
            BigDecimal scaled = score.multiply(points).divide(outOf, 2, RoundingMode.HALF_UP);
            return Points.tidy(scaled.min(points.setScale(2, RoundingMode.DOWN))).toPlainString()
                    .replace('.', decimalMark);
        }
    }

    String label() {
        return (name + " (" + id + ")").strip();
    }
}
