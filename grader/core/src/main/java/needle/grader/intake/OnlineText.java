package needle.grader.intake;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** What a student typed into a course site's text box, which the site stores as a page. */
final class OnlineText {
    private static final Pattern START = Pattern.compile(
            "(?m)^\\h*+(/[/*]|@\\w|(package|import)\\h[^;\n]{1,200};|((public|final|abstract)\\h++){0,2}"
            + "(class|interface|record|enum)\\h)");
    private static final Pattern NEXT_FILE = Pattern.compile("(?m)^(?=\\h*+package\\h++[\\w.]++;)");

    private OnlineText() {
    }

    /** The page's text, cut where one pasted file ends and the next begins. */
    static Stream<String> piecesOf(String html) {
        return blocksOf(Jsoup.parse(html).body()).flatMap(NEXT_FILE::splitAsStream).map(OnlineText::withoutProse);
    }

    /** The blocks that are marked as code, unless the editor has made one of every line. */
    private static Stream<String> blocksOf(Element page) {
        List<String> marked = page.select("pre").stream().filter(block -> block.parent().closest("pre") == null)
                .map(OnlineText::textOf).filter(PastedCode::looksLikeJava).toList();
        return marked.isEmpty() || marked.stream().anyMatch(block -> !block.contains("}"))
                ? Stream.of(textOf(page)) : marked.stream();
    }

    private static String textOf(Element element) {
        StringBuilder text = new StringBuilder();
        element.traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                    // Editors store typed spaces as no-break ones, in string literals too.
                    text.append(words.getWholeText().replace('\u00a0', ' '));
                } else if (node.nameIs("br")) {
                    text.append('\n');
                } else {
                    tail(node, depth);
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (node instanceof Element block && block.isBlock() && !text.isEmpty()
                        && text.charAt(text.length() - 1) != '\n') {
                    text.append('\n');
                }
            }
        });
        return text.toString();
    }

    /** Drops a greeting before the code and a signature after it. */
    static String withoutProse(String text) {
        int from = startOfCode(text);
        // The last brace may be inside a comment, which must keep its end.
        int to = Math.max(text.lastIndexOf('}'), text.contains("*/") ? text.lastIndexOf("*/") + 1 : -1) + 1;
        return text.substring(from, to > from ? to : text.length()) + "\n";
    }

    static int startOfCode(String text) {
        Matcher start = START.matcher(text);
        return start.find() ? start.start() : 0;
    }
}
