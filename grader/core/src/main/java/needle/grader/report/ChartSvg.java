package needle.grader.report;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;
import needle.judge.Chart;
import needle.judge.Chart.Point;
import needle.testkit.base.DisplayWidth;

/** Lays out a chart on logarithmic axes. Lines differ in their dashes too, for print in black and white. */
final class ChartSvg {
    private static final int WIDTH = 420;
    private static final int HEIGHT = 290;
    private static final int LEFT = 46;
    private static final int RIGHT = WIDTH - 30;
    private static final int TOP = 52;
    private static final int BOTTOM = HEIGHT - 40;
    private static final int LETTER = 7;
    /** The least distance between two labels of sizes. */
    private static final int LABEL_ROOM = 46;
    private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private final Svg svg = new Svg();
    private final Chart<String> chart;
    private final Phrases words;
    private final List<Integer> sizes;
    private final int lowestPower;
    private final int highestPower;

    private ChartSvg(Chart<String> chart, Phrases words) {
        this.chart = chart;
        this.words = words;
        List<Point> points = chart.curves().stream().flatMap(curve -> curve.points().stream()).toList();
        sizes = points.stream().map(Point::size).distinct().sorted().toList();
        LongSummaryStatistics work = points.stream().mapToLong(Point::work).summaryStatistics();
        lowestPower = (int) Math.floor(log(work.getMin()));
        highestPower = Math.max(lowestPower + 1, (int) Math.ceil(log(work.getMax())));
    }

    static String of(Chart<String> chart, Phrases words) {
        ChartSvg picture = new ChartSvg(chart, words);
        picture.drawAxes();
        int legend = 2;
        for (Chart.Curve<String> curve : chart.curves()) {
            picture.draw(curve);
            picture.svg.path("curve " + curve.role(), "M" + legend + " 10h24");
            picture.svg.text("aside", legend + 29, 14, curve.label());
            legend += 44 + LETTER * DisplayWidth.of(curve.label());
        }
        return picture.svg.finish(WIDTH, HEIGHT, picture.description());
    }

    private void drawAxes() {
        for (int power = lowestPower; power <= highestPower; power++) {
            svg.path("rule", "M" + LEFT + " " + y(power) + "H" + (RIGHT + 8));
            svg.text("label", LEFT - 6, y(power) + 4, "10" + Integer.toString(power).chars()
                    .mapToObj(digit -> String.valueOf(RAISED_DIGITS.charAt(digit - '0')))
                    .collect(Collectors.joining()));
        }
        int labelled = -LABEL_ROOM;
        for (int size : sizes) {
            svg.path("rule", "M" + x(size) + " " + TOP + "V" + (BOTTOM + 4));
            if (x(size) - labelled >= LABEL_ROOM) {
                labelled = x(size);
                svg.text("heading", labelled, BOTTOM + 17, words.number(size));
            }
        }
        svg.text("aside", 2, TOP - 14, chart.workLabel());
        svg.text("", (LEFT + RIGHT) / 2, HEIGHT - 5, chart.sizeLabel());
    }

    /** Where a call was stopped, the true point is somewhere above: it gets an arrow, and no line leads to it. */
    private void draw(Chart.Curve<String> curve) {
        String line = curve.points().stream().filter(point -> !point.stopped())
                .map(point -> x(point.size()) + " " + y(log(point.work()))).collect(Collectors.joining("L"));
        if (!line.isEmpty()) {
            svg.path("curve " + curve.role(), "M" + line);
        }
        for (Point point : curve.role() == Chart.Role.BUDGET ? List.<Point>of() : curve.points()) {
            int x = x(point.size());
            int y = y(log(point.work()));
            svg.dot(curve.role() + (point.stopped() ? " stopped" : ""), x, y);
            if (point.stopped()) {
                svg.path("curve " + curve.role(), "M" + x + " " + (y - 4) + "v-14m-4 5l4-5l4 5");
                svg.text("label", x + (x < WIDTH / 3 ? 84 : -9), y - 7, words.say("chart.stopped"));
            }
        }
    }

    private String description() {
        return chart.workLabel() + ". " + chart.curves().stream().map(curve -> words.say("pair", curve.label(),
                curve.points().stream().map(point -> chart.sizeLabel() + " = " + words.number(point.size()) + " → "
                        + (point.stopped() ? "≥ " : "") + words.number(point.work()))
                        .collect(Collectors.joining("; ")))).collect(Collectors.joining(". "));
    }

    private int x(int size) {
        double span = log(sizes.get(sizes.size() - 1)) - log(sizes.get(0));
        return LEFT + 8 + (int) Math.round(span == 0 ? 0 : (RIGHT - LEFT - 8) * (log(size) - log(sizes.get(0))) / span);
    }

    private int y(double power) {
        return BOTTOM - (int) Math.round((BOTTOM - TOP) * (power - lowestPower) / (highestPower - lowestPower));
    }

    /** StrictMath gives the same pixels on every machine. */
    private static double log(long value) {
        return StrictMath.log10(Math.max(1, value));
    }
}
