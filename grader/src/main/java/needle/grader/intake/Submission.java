package needle.grader.intake;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * One student's sources, sorted by path.
 *
 * @param warnings translated: each file that was passed over, although it might hold sources
 */
public record Submission(String name, List<SourceFile> sources, List<String> warnings) {
    public Submission {
        sources = sources.stream().sorted(Comparator.comparing(SourceFile::path)).toList();
        warnings = List.copyOf(warnings);
    }

    public Submission(String name, List<SourceFile> sources) {
        this(name, sources, List.of());
    }

    /** SHA-256 of every path and text. */
    public String hash() {
        MessageDigest digest = DigestUtils.getSha256Digest();
        for (SourceFile source : sources) {
            String framed = source.path() + "\0" + source.text().length() + "\0" + source.text();
            digest.update(framed.getBytes(StandardCharsets.UTF_8));
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
