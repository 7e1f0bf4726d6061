package needle.support.text;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;

/** Writes values as Java source, short enough for one line and with nothing invisible in them. */
public final class Show {
    private static final int STRING_COLUMNS = 60;
    private static final int LIST_COLUMNS = 72;
    private static final int SHORTEST_RUN = 8;
    private static final Set<UnicodeScript> NARROW_SCRIPTS = Set.of(UnicodeScript.LATIN, UnicodeScript.CYRILLIC);

    private Show() {
    }

    /** Letters of the course's languages stand for themselves. The rest of Unicode is escaped. */
    public static String character(char c) {
        int special = "\n\r\t\"\\".indexOf(c);
        if (special >= 0) {
            return "\\" + "nrt\"\\".charAt(special);
        }
        boolean plain = c >= ' ' && c <= '~' || c >= '一' && c <= '龥'
                || c < 'Ԁ' && Character.isLetter(c) && NARROW_SCRIPTS.contains(UnicodeScript.of(c));
        return plain ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c);
    }

    /** A literal if it fits, else an expression such as {@code "a".repeat(99) + "b"}, else its beginning. */
    public static String string(String value) {
        String literal = literal(value, STRING_COLUMNS);
        if (!literal.endsWith("…")) {
            return literal;
        }
        String runs = runs(value);
        return runs.contains("…") || Columns.width(runs) > STRING_COLUMNS ? literal(value, STRING_COLUMNS / 2) : runs;
    }

    /** Items joined by commas: all of them if they fit, else those around {@code focus}. */
    public static String items(int count, IntFunction<String> item, int focus) {
        String fromStart = itemsFrom(0, count, item);
        int first = Math.min(focus, count) - 2;
        return fromStart.endsWith("…") && first > 0 ? "…, " + itemsFrom(first, count, item) : fromStart;
    }

    private static String itemsFrom(int first, int count, IntFunction<String> item) {
        StringBuilder line = new StringBuilder();
        for (int i = first; i < count; i++) {
            String next = (i > first ? ", " : "") + item.apply(i);
            if (Columns.width(line + next) > LIST_COLUMNS) {
                return line + ", …";
            }
            line.append(next);
        }
        return line.toString();
    }

    private static String literal(String value, int columns) {
        StringBuilder body = new StringBuilder();
        int width = 0;
        for (int i = 0; i < value.length(); i++) {
            String next = character(value.charAt(i));
            width += Columns.width(next);
            if (width > columns) {
                return "\"" + body + "\"…";
            }
            body.append(next);
        }
        return "\"" + body + "\"";
    }

    private static String runs(String value) {
        List<String> parts = new ArrayList<>();
        int written = 0;
        int at = 0;
        while (at < value.length()) {
            int period = repeats(value, at, 1) >= SHORTEST_RUN ? 1 : 2;
            int times = repeats(value, at, period);
            if (times < SHORTEST_RUN) {
                at++;
                continue;
            }
            if (written < at) {
                parts.add(literal(value.substring(written, at), STRING_COLUMNS));
            }
            parts.add(literal(value.substring(at, at + period), STRING_COLUMNS) + ".repeat(" + times + ")");
            at += period * times;
            written = at;
        }
        if (written < at) {
            parts.add(literal(value.substring(written), STRING_COLUMNS));
        }
        return String.join(" + ", parts);
    }

    private static int repeats(String value, int from, int period) {
        int times = 1;
        while (value.regionMatches(from, value, from + times * period, period)) {
            times++;
        }
        return times;
    }
}
