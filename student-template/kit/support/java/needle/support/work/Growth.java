package needle.support.work;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import needle.support.input.Input;
import needle.support.input.Shape;
import needle.support.text.Columns;
import needle.support.text.Messages;

/** The work that a solution does on smaller inputs of a shape. */
record Growth(List<Point> points) {
    private static final long ENOUGH_WORK = 10_000_000;

    record Point(Input input, long work) {
    }

    /** Stops where the meter gives no count, or one so large that the next would be slow to get. */
    static Growth measure(Shape shape, Function<Input, OptionalLong> meter) {
        List<Point> points = new ArrayList<>();
        for (Input input : shape.smaller()) {
            OptionalLong work = meter.apply(input);
            if (work.isEmpty()) {
                break;
            }
            points.add(new Point(input, work.getAsLong()));
            if (work.getAsLong() > ENOUGH_WORK) {
                break;
            }
        }
        return new Growth(points);
    }

    /** Lines to append to a message; none if nothing was measured. */
    String describe(Budget budget) {
        if (points.isEmpty()) {
            return "";
        }
        Columns table = new Columns(3);
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            table.row("  " + sizes(point.input()), Messages.get("growth." + budget.unit(), point.work()), i == 0 ? ""
                    : Messages.get("growth.factor", (double) point.work() / Math.max(1, points.get(i - 1).work())));
        }
        return "\n" + Messages.get("growth.title") + "\n" + table;
    }

    static String sizes(Input input) {
        String n = "n = " + input.n();
        String m = "m = " + input.m();
        return input.m() == 0 ? n : input.n() == 0 ? m : n + ", " + m;
    }
}
