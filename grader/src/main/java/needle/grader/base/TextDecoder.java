package needle.grader.base;

import java.nio.charset.StandardCharsets;

/** Reads text files as people save them. */
public final class TextDecoder {
    private TextDecoder() {
    }

    /** The text, without a byte-order mark and with LF line ends. */
    public static String decode(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "").replace("\r\n", "\n");
    }
}
