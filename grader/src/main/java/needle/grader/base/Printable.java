package needle.grader.base;

import java.util.Locale;

/** Keeps students' text from acting on whatever shows it. */
public final class Printable {
    private Printable() {
    }

    /** Spells out control and direction characters and lone surrogates as Java escapes; keeps line feeds and tabs. */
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
        return result.toString();
    }

    /** As {@link #text}, for a name or a path, which must stay on one line. */
    public static String line(String text) {
        return text(text).replace("\n", "\\n").replace("\t", "\\t");
    }

    private static boolean isVisible(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> point != 0xFFFE && point != 0xFFFF;
        };
    }
}
