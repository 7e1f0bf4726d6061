package needle.grader.batch;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;

/** Names the students' folders so that they are legal and distinct on Linux, macOS and Windows alike. */
public final class FolderNames {
    /** In code points, of up to four bytes each. */
    private static final int LONGEST = 60;
    private static final Pattern UNSAFE = Pattern.compile("[^-\\p{L}\\p{M}\\p{N} _.,()@+'·]");
    private static final Pattern DEVICE = Pattern.compile("(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

    private final Map<String, Long> lookalikes;

    public FolderNames(List<String> submissions) {
        lookalikes = submissions.stream().collect(groupingBy(FolderNames::folded, counting()));
    }

    /** The submission's own name if that will do. Otherwise a cleaned one, with a hash that keeps it apart. */
    public String of(String submission) {
        String folded = folded(submission);
        boolean isReserved = DEVICE.matcher(folded).matches() || ResultFolder.OWN_FILES.contains(folded);
        String clean = cleaned(submission);
        if (clean.equals(submission) && !isReserved && lookalikes.get(folded) == 1) {
            return submission;
        }
        return clean.replace('.', '_') + "~" + DigestUtils.sha256Hex(submission).substring(0, 8);
    }

    /** Whether this could have come from {@link #of}, and so names nothing but a child of the result folder. */
    static boolean isSafe(String folder) {
        String stem = folder.replaceFirst("~[0-9a-f]{8}$", "");
        return !folder.isEmpty() && cleaned(stem).equals(stem);
    }

    private static String cleaned(String name) {
        int[] points = UNSAFE.matcher(name).replaceAll("_").codePoints().limit(LONGEST).toArray();
        return StringUtils.strip(new String(points, 0, points.length), " .-");
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
