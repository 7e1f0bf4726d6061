package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.base.TextDecoder;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/**
 * Java in a text file, or typed into a course site's text box, which the site stores as a page. This only sorts code
 * from prose; what the code declares is for the compiler to say.
 */
final class PastedCode {
    private static final Pattern PAGE = Pattern.compile("(?is).*\\.html?");
    /** Moodle's and Canvas's names. Other pages in folders are documentation. */
    private static final Pattern ONLINE_TEXT = Pattern.compile("(?is).*(onlinetext.*|[_/]text)\\.html?");
    private static final Pattern TYPE_WORD = Pattern.compile("class|interface|record|enum");
    private static final Pattern DECLARATION =
            Pattern.compile("\\b(class|interface|record|enum)[\\s\\h]{1,80}\\p{L}[^;{}]{0,200}\\{");
    private static final Pattern START = Pattern.compile(
            "(?m)^\\h*+(/[/*]|@\\w|(package|import)\\h[^;\n]{1,200};|((public|final|abstract)\\h++){0,2}"
            + "(class|interface|record|enum)\\h)");
    private static final Pattern NEXT_FILE = Pattern.compile("(?m)^(?=\\h*+package\\h++[\\w.]++;)");

    private PastedCode() {
    }

    static boolean mayBeIn(String path, boolean handedInAlone) {
        return path.toLowerCase(Locale.ROOT).endsWith(".txt")
                || (handedInAlone ? PAGE : ONLINE_TEXT).matcher(path).matches();
    }

    /** The sources in the file; none if it is prose or data. */
    static List<String> in(String path, InputStream content) throws IOException {
        byte[] bytes = content.readNBytes(Limits.TEXT_BYTES + 1);
        // Guessing a charset costs more than this look. Without its zeros, UTF-16 reads as ASCII.
        if (bytes.length > Limits.TEXT_BYTES
                || !TYPE_WORD.matcher(new String(bytes, ISO_8859_1).replace("\0", "")).find()) {
            return List.of();
        }
        String text = TextDecoder.decode(bytes);
        Stream<String> pieces = PAGE.matcher(path).matches()
                ? blocksOf(Jsoup.parse(text).body()).flatMap(NEXT_FILE::splitAsStream).map(PastedCode::withoutProse)
                : Stream.of(text);
        return pieces.filter(DECLARATION.asPredicate()).toList();
    }

    /** The blocks that are marked as code, unless the editor has made one of every line. */
    private static Stream<String> blocksOf(Element page) {
        List<String> marked = page.select("pre").stream().filter(block -> block.parent().closest("pre") == null)
                .map(PastedCode::textOf).filter(DECLARATION.asPredicate()).toList();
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
    private static String withoutProse(String text) {
        Matcher start = START.matcher(text);
        int from = start.find() ? start.start() : 0;
        int to = text.lastIndexOf('}') + 1;
        return text.substring(from, to > from ? to : text.length()) + "\n";
    }
}
