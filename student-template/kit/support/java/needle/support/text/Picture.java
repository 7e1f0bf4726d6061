package needle.support.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Draws the pattern under the text, one character a column. */
public final class Picture {
    private static final int MAX_COLUMNS = 90;
    private static final int MAX_CELLS = 40;

    private final String text;
    private final String pattern;
    private final int start;

    /** The pattern begins under {@code start}, a position of the text, and may hang over its end. */
    public Picture(String text, String pattern, int start) {
        this.text = text;
        this.pattern = pattern;
        this.start = start;
    }

    /** Points at the first character that differs, if one does. */
    public String draw() {
        for (int at = start; at < start + pattern.length(); at++) {
            if (at >= text.length() || text.charAt(at) != pattern.charAt(at - start)) {
                return pointingAt(at);
            }
        }
        return around(start, false);
    }

    public String pointingAt(int position) {
        return around(position, true);
    }

    private String around(int focus, boolean marked) {
        int end = Math.max(text.length(), start + pattern.length());
        for (int cells = MAX_CELLS; ; cells--) {
            int from = Math.max(0, Math.min(focus - cells / 3, end - cells));
            Span span = new Span(from, Math.min(end, from + cells), end);
            Columns columns = new Columns(1)
                    .row(span.row(Messages.get("label.position"), String::valueOf))
                    .row(span.row(Messages.get("label.text"), at -> cell(text, at)))
                    .row(span.row(Messages.get("label.pattern"), at -> cell(pattern, at - start)));
            if (marked) {
                columns.row(span.row("", at -> at == focus ? "^" : ""));
            }
            String drawn = columns.toString();
            if (drawn.lines().allMatch(line -> Columns.width(line) <= MAX_COLUMNS)) {
                return drawn;
            }
        }
    }

    private static String cell(String string, int index) {
        if (index < 0 || index >= string.length()) {
            return "";
        }
        return string.charAt(index) == ' ' ? "' '" : Show.character(string.charAt(index));
    }

    /** The positions that are drawn, out of those from 0 to {@code end}. */
    private record Span(int from, int to, int end) {
        List<String> row(String label, IntFunction<String> cell) {
            List<String> row = new ArrayList<>(List.of("  " + label + " "));
            if (from > 0) {
                row.add(cell.apply(from - 1).isEmpty() ? "" : "…");
            }
            for (int at = from; at < to; at++) {
                row.add(cell.apply(at));
            }
            if (to < end) {
                row.add(cell.apply(to).isEmpty() ? "" : "…");
            }
            return row;
        }
    }
}
