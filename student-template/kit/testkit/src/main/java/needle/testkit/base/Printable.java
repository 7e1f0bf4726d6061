package needle.testkit.base;

import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps students' text from acting on whatever shows it. */
public final class Printable {
    /** The first character of a CI runner's command: {@code ::} after leading space, or {@code ##[} anywhere. */
    private static final Pattern COMMAND = Pattern.compile("(?m)^([\\t\\p{Zs}]*+):(?=:)|#(?=#(?:vso)?\\[)");

    private Printable() {
    }

    /**
     * Spells out as Java escapes control and direction characters, lone surrogates, and what would start a command in
     * a CI log. Keeps line feeds and tabs.
     */
    public static String text(String text) {
        StringBuilder result = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            if (point == '\n' || point == '\t' || isVisible(point)) {
                result.appendCodePoint(point);
            } else {
                for (char unit : Character.toChars(point)) {
                    result.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
                }
            }
        });
        return COMMAND.matcher(result).replaceAll(start -> start.group(1) == null ? "\\\\u0023" : "$1\\\\u003a");
    }

    /** As {@link #text}, for a name or a path, which must stay on one line. */
    public static String line(String text) {
        return text(text).replace("\n", "\\n").replace("\t", "\\t");
    }

    public static boolean isVisible(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> point != 0xFFFE && point != 0xFFFF;
        };
    }
}
