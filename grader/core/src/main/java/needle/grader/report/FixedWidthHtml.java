package needle.grader.report;

import com.github.mustachejava.util.HtmlEscaper;
import java.io.StringWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import needle.testkit.base.DisplayWidth;
import needle.testkit.base.Printable;

/**
 * Markup for text whose columns must line up. A browser takes Chinese characters from a fallback font, where they are
 * seldom twice as wide as Latin ones, so each character beyond ASCII gets a box of the right width.
 */
final class FixedWidthHtml {
    private static final Pattern BOXED = Pattern.compile("[^\\p{ASCII}\\p{Mn}\\p{Me}][\\p{Mn}\\p{Me}]*+");

    private FixedWidthHtml() {
    }

    static String of(String text) {
        return Printable.text(text).lines().map(FixedWidthHtml::line).collect(Collectors.joining("\n"));
    }

    /** Two spaces in a row mark a line as part of a table or a picture. Any other is prose, and may wrap. */
    private static String line(String line) {
        StringWriter escaped = new StringWriter();
        HtmlEscaper.escape(line, escaped);
        if (!line.contains("  ")) {
            return escaped.toString();
        }
        return span("aligned", BOXED.matcher(escaped.toString()).replaceAll(
                match -> Matcher.quoteReplacement(span("w" + DisplayWidth.of(match.group()), match.group()))));
    }

    private static String span(String cssClass, String html) {
        return "<span class=\"" + cssClass + "\">" + html + "</span>";
    }
}
