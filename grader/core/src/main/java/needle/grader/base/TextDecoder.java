package needle.grader.base;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads text files as people save them. */
public final class TextDecoder {
    /** UTF-32LE comes before UTF-16LE, whose byte-order mark is the start of its own. */
    private static final List<Charset> UNICODE =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
    private static final String MARK = "\uFEFF";
    private static final List<String> CODE_PAGES = List.of("windows-1251", "GB18030", "windows-1252");
    private static final Pattern LINE_END = Pattern.compile("\r{1,2}\n|\r");

    private TextDecoder() {
    }

    /** The text, without a byte-order mark and with LF line ends. */
    public static String decode(byte[] bytes) {
        return decode(bytes, likelyCharsets(bytes, CODE_PAGES).get(0));
    }

    /** The same in a known charset. */
    public static String decode(byte[] bytes, Charset charset) {
        String text = StringUtils.stripStart(new String(bytes, charset), MARK);
        return text.indexOf('\r') < 0 ? text : LINE_END.matcher(text).replaceAll("\n");
    }

    /** One form of Unicode if the bytes show it. Otherwise UTF-8 and these code pages, the likeliest first. */
    public static List<Charset> likelyCharsets(byte[] bytes, List<String> codePages) {
        return marked(bytes).or(() -> unmarkedUtf16(bytes)).map(List::of)
                .orElseGet(() -> CharsetGuess.ranked(bytes, codePages));
    }

    private static Optional<Charset> marked(byte[] bytes) {
        return UNICODE.stream().filter(charset -> {
            byte[] mark = MARK.getBytes(charset);
            return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
        }).findFirst();
    }

    /** In UTF-16 each ASCII character has a zero byte, always on the same side. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == 0) {
                zeros[i % 2]++;
            }
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most <= bytes.length / 16 || most <= 2 * Math.min(zeros[0], zeros[1])) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] == most ? UTF_16BE : UTF_16LE);
    }
}
