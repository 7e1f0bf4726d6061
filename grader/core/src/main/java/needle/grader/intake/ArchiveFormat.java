package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.List;

/** What an archive really is. Its first bytes tell, since a renamed RAR is still a RAR. */
enum ArchiveFormat {
    ZIP, TAR, TAR_GZ, UNSUPPORTED, NONE;

    /** RAR, 7z, bzip2, xz and Zstandard. */
    private static final List<String> OTHER_SIGNATURES =
            List.of("Rar!", "7z\u00bc\u00af", "BZh", "\u00fd7zXZ", "(\u00b5/\u00fd");

    static ArchiveFormat of(SeekableByteChannel channel) throws IOException {
        String start = new String(Channels.newInputStream(channel).readNBytes(512), ISO_8859_1);
        channel.position(0);
        if (start.startsWith("ustar", 257)) {
            return TAR;
        }
        if (start.startsWith("PK")) {
            return ZIP;
        }
        if (start.startsWith("\u001f\u008b")) {
            return TAR_GZ;
        }
        return OTHER_SIGNATURES.stream().anyMatch(start::startsWith) ? UNSUPPORTED : NONE;
    }
}
