package needle.grader.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** Random values that cannot be guessed. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {
    }

    /** 256 bits, in hexadecimal, which survives a double click, a shell and a spreadsheet. */
    public static String create() {
        return HexFormat.of().formatHex(bytes(32));
    }

    /** Another secret for this purpose, from which the first cannot be found. */
    public static String derive(String secret, String purpose) {
        return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, purpose).hmacHex(secret);
    }

    /** Takes the same time wherever they differ. The given one may be null. */
    public static boolean same(String expected, String given) {
        return given != null && MessageDigest.isEqual(expected.getBytes(UTF_8), given.getBytes(UTF_8));
    }

    public static byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
