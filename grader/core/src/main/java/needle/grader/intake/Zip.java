package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.CRC32;
import needle.grader.base.FileNames;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;

/** A zip. Its entries can be read in any order, by one thread at a time, until the caller closes the channel. */
public final class Zip implements FileTree {
    private static final Set<ZipMethod> METHODS =
            Set.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2);

    private final ZipFile zip;

    public Zip(SeekableByteChannel channel, int directoryMib) throws IOException {
        ReadLimitedChannel limited = new ReadLimitedChannel(channel, (long) directoryMib * Limits.MIB);
        zip = ZipFile.builder().setSeekableByteChannel(limited).setCharset(ISO_8859_1)
                .setIgnoreLocalFileHeader(true).get();
        limited.liftLimit();
    }

    /** Whether the constructor failed because the table of contents is larger than it was allowed. */
    public static boolean hasTooManyFiles(Exception error) {
        return ArchiveException.behind(error) == Obstacle.DIRECTORY_TOO_LARGE;
    }

    @Override
    public void walk(Visitor visitor) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        Function<byte[], String> guess = FileNames.decoderFor(entries.stream()
                .filter(entry -> declaredName(entry).isEmpty()).map(ZipArchiveEntry::getRawName).toList());
        for (ZipArchiveEntry entry : entries) {
            // Backslashes go only after decoding: that byte may be half of a Chinese character.
            String path = declaredName(entry).orElseGet(() -> guess.apply(entry.getRawName())).replace('\\', '/');
            if (!entry.isUnixSymlink()) {
                visitor.visit(new Entry(path, entry.getSize(), false, () -> open(entry)));
            } else if (Entry.leadsOut(path, targetOf(entry))) {
                visitor.visit(Entry.linkLeadingOut(path));
            }
        }
    }

    private static Optional<String> declaredName(ZipArchiveEntry entry) {
        byte[] name = entry.getGeneralPurposeBit().usesUTF8ForNames() ? entry.getRawName() : null;
        if (name == null && entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField path) {
            CRC32 checksum = new CRC32();
            checksum.update(entry.getRawName());
            name = checksum.getValue() == path.getNameCRC32() ? path.getUnicodeName() : null;
        }
        return Optional.ofNullable(name).map(bytes -> FileNames.composed(new String(bytes, UTF_8)));
    }

    private String targetOf(ZipArchiveEntry link) throws IOException {
        try (InputStream in = open(link)) {
            return new String(in.readNBytes(Limits.LINK_BYTES), ISO_8859_1);
        }
    }

    /** Yields no more than the declared size, which is what the limits count, and fails on a wrong checksum. */
    private InputStream open(ZipArchiveEntry entry) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new ArchiveException(Obstacle.ENCRYPTED);
        }
        if (METHODS.stream().noneMatch(method -> method.getCode() == entry.getMethod())) {
            throw new ArchiveException(Obstacle.UNSUPPORTED);
        }
        InputStream bounded = BoundedInputStream.builder().setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize()).get();
        return ChecksumInputStream.builder().setInputStream(bounded).setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc()).get();
    }
}
