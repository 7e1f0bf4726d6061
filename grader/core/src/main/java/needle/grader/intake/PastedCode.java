package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.base.TextDecoder;
import org.apache.commons.lang3.StringUtils;

/** Java in a text file or a page. This only sorts code from prose; what it declares is for the compiler to say. */
final class PastedCode {
    private static final Pattern PAGE = Pattern.compile("(?is).*\\.html?");
    /** Moodle's and Canvas's names. Other pages in folders are documentation. */
    private static final Pattern ONLINE_TEXT = Pattern.compile("(?is).*(onlinetext.*|[_/]text)\\.html?");
    /** A README only tells about the code. */
    private static final Pattern MARKDOWN = Pattern.compile("(?is)(.*/)?+(?!readme).*\\.md");
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+```.*$");
    private static final Pattern CLASS_NAME = Pattern.compile("(?s)(.*/)?+\\p{Lu}\\w*\\p{Ll}\\w*");
    private static final Pattern TYPE_WORD = Pattern.compile("class|interface|record|enum");
    private static final Pattern DECLARATION =
            Pattern.compile("\\b(class|interface|record|enum)[\\s\\h]{1,80}\\p{L}[^;{}]{0,200}\\{");

    private PastedCode() {
    }

    static boolean mayBeIn(String path, boolean handedInAlone) {
        return path.toLowerCase(Locale.ROOT).endsWith(".txt") || MARKDOWN.matcher(path).matches()
                || (handedInAlone ? PAGE : ONLINE_TEXT).matcher(path).matches();
    }

    /** As a source is that was saved without its ending. */
    static boolean isNamedLikeAClass(String path) {
        return CLASS_NAME.matcher(path).matches();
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
        Stream<String> pieces = PAGE.matcher(path).matches() ? OnlineText.piecesOf(text)
                : FENCE.splitAsStream(text).filter(PastedCode::looksLikeJava).map(PastedCode::withoutProse);
        return pieces.filter(PastedCode::looksLikeJava).toList();
    }

    /** Blank lines take the place of a heading, so that the code keeps its line numbers. */
    private static String withoutProse(String text) {
        String code = OnlineText.withoutProse(text);
        int start = OnlineText.startOfCode(text);
        return code.strip().equals(text.strip()) ? text
                : "\n".repeat(StringUtils.countMatches(text.substring(0, start), '\n')) + code;
    }

    static boolean looksLikeJava(String text) {
        return DECLARATION.matcher(text).find();
    }
}
