package needle.testkit.base;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * One Java source, decoded.
 *
 * @param path relative to the submission, with forward slashes; unique within it
 */
public record SourceFile(String path, String text) implements Serializable {
    /** SHA-256 of every path and text, in this order. */
    public static String hashOf(List<SourceFile> files) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (SourceFile file : files) {
                String framed = file.path + "\0" + file.text.length() + "\0" + file.text;
                digest.update(framed.getBytes(StandardCharsets.UTF_8));
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new GraderFault("This JDK has no SHA-256.", e);
        }
    }
}
