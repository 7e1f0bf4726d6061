package needle.grader.report;

import needle.testkit.base.Printable;
import org.apache.commons.text.StringEscapeUtils;

/** Writes one inline SVG image, in whole pixels. Its colours and fonts come from the page's style sheet. */
final class Svg {
    private final StringBuilder shapes = new StringBuilder();

    /** Any text as harmless markup, in an element or in an attribute in double quotes. */
    static String escaped(String text) {
        return StringEscapeUtils.escapeHtml4(Printable.line(text));
    }

    void box(String style, int x, int y, int width, int height) {
        shapes.append("<rect class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\" width=\"" + width
                + "\" height=\"" + height + "\" rx=\"3\"/>");
    }

    /** The data is that of an SVG path. */
    void path(String style, String data) {
        shapes.append("<path class=\"" + style + "\" d=\"" + data + "\"/>");
    }

    void dot(String style, int x, int y) {
        shapes.append("<circle class=\"" + style + "\" cx=\"" + x + "\" cy=\"" + y + "\" r=\"4\"/>");
    }

    /** It is centred on x unless its style says otherwise, and stands on y. */
    void text(String style, int x, int y, String text) {
        if (!text.isEmpty()) {
            shapes.append("<text" + (style.isEmpty() ? "" : " class=\"" + style + "\"") + " x=\"" + x + "\" y=\"" + y
                    + "\">" + escaped(text) + "</text>");
        }
    }

    String finish(int width, int height, String description) {
        return "<svg role=\"img\" aria-label=\"" + escaped(description) + "\" width=\"" + width + "\" height=\""
                + height + "\" viewBox=\"0 0 " + width + " " + height + "\">" + shapes + "</svg>";
    }
}
