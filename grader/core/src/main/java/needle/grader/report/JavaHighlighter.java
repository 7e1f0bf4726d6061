package needle.grader.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Colours Java source. It need not compile, and may be a part of a file. */
public final class JavaHighlighter {
    private static final Pattern TOKEN = Pattern.compile("(?s)(?<comment>//[^\\n]*+|/\\*.*?(?:\\*/|\\z))"
            + "|(?<literal>\"\"\".*?(?:\"\"\"|\\z)|\"(?:[^\"\\\\\\n]++|\\\\[^\\n])*+\""
            + "|'(?:[^'\\\\\\n]|\\\\[^\\n]\\w*+)'|\\d[\\w.]*+)|(?<word>\\p{javaJavaIdentifierPart}++)");

    private final List<String> lines = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();

    private JavaHighlighter() {
    }

    /** The markup of each line, in which every element is closed. Lines end in line feeds. */
    public static List<String> lines(String source) {
        JavaHighlighter highlighter = new JavaHighlighter();
        Matcher token = TOKEN.matcher(source);
        int written = 0;
        while (token.find()) {
            String element = elementOf(token);
            if (element != null) {
                highlighter.add(null, source.substring(written, token.start()));
                highlighter.add(element, token.group());
                written = token.end();
            }
        }
        highlighter.add(null, source.substring(written) + "\n");
        return highlighter.lines;
    }

    /** Elements take less room than classes, and a report holds thousands of them. */
    private static String elementOf(Matcher token) {
        if (token.group("comment") != null) {
            return "i";
        } else if (token.group("literal") != null) {
            return "em";
        }
        return SourceVersion.isKeyword(token.group(), SourceVersion.RELEASE_17) ? "b" : null;
    }

    private void add(String element, String text) {
        String[] parts = text.split("\n", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i > 0) {
                lines.add(line.toString());
                line.setLength(0);
            }
            String html = Svg.escaped(parts[i].replace("\t", "    "));
            line.append(element == null || html.isEmpty() ? html : "<" + element + ">" + html + "</" + element + ">");
        }
    }
}
