package needle.grader.report;

import com.github.mustachejava.util.HtmlEscaper;
import java.io.StringWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import needle.grader.base.Printable;

/**
 * Markup for text whose columns must line up. A browser takes Chinese characters from a fallback font, where they are
 * seldom twice as wide as Latin ones, so each character beyond ASCII gets a box of the right width.
 */
final class FixedWidthHtml {
    private static final Pattern BOXED = Pattern.compile("[^\\p{ASCII}\\p{Mn}\\p{Me}][\\p{Mn}\\p{Me}]*+");

    private FixedWidthHtml() {
    }

    static String of(String text) {
        StringWriter escaped = new StringWriter();
        HtmlEscaper.escape(Printable.text(text), escaped);
        return BOXED.matcher(escaped.toString()).replaceAll(match -> Matcher.quoteReplacement(
                "<span class=\"w" + Columns.of(match.group()) + "\">" + match.group() + "</span>"));
    }
}
