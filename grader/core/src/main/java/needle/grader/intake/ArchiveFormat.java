package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.XZInputStream;

/** What an archive really is. Its first bytes tell, since a renamed RAR is still a RAR. */
enum ArchiveFormat {
    TAR(".{257}ustar"),
    ZIP("PK(\\x03\\x04|\\x05\\x06|\\x07\\x08|00PK)"),
    TAR_GZ("\\x1f\\x8b\\x08"),
    TAR_BZ2("BZh[1-9]1AY&SY"),
    TAR_XZ("\\xfd7zXZ\\x00"),
    RAR("Rar!\\x1a\\x07"),
    SEVEN_ZIP("7z\\xbc\\xaf\\x27\\x1c"),
    ZSTANDARD("\\x28\\xb5\\x2f\\xfd");

    static final int SIGNATURE_BYTES = 512;
    /** One thread at a time holds dictionaries, and inner archives get smaller ones, so that all fit in the heap. */
    private static final Object DICTIONARIES = new Object();

    private final Pattern signature;

    ArchiveFormat(String signature) {
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
    }

    static Optional<ArchiveFormat> of(byte[] firstBytes) {
        String start = new String(firstBytes, ISO_8859_1);
        return Stream.of(values()).filter(format -> format.signature.matcher(start).lookingAt()).findFirst();
    }

    static Optional<ArchiveFormat> of(SeekableByteChannel channel) throws IOException {
        byte[] firstBytes = Channels.newInputStream(channel).readNBytes(SIGNATURE_BYTES);
        channel.position(0);
        return of(firstBytes);
    }

    /** Visits the archive's files. Its table of contents may take up this many mebibytes. */
    void walk(SeekableByteChannel channel, int directoryMib, FileTree.Visitor visitor) throws IOException {
        int dictionaryMib = Thread.holdsLock(DICTIONARIES) ? Limits.DICTIONARY_MIB / 2 : Limits.DICTIONARY_MIB;
        if (this == TAR_XZ || this == RAR || this == SEVEN_ZIP) {
            synchronized (DICTIONARIES) {
                open(channel, directoryMib, dictionaryMib).walk(visitor);
            }
        } else {
            open(channel, directoryMib, dictionaryMib).walk(visitor);
        }
    }

    private FileTree open(SeekableByteChannel channel, int directoryMib, int dictionaryMib) throws IOException {
        // A decoder has tables of its own beside the dictionary.
        int decoderKib = (dictionaryMib + 2) * 1024;
        InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
        return switch (this) {
            case ZIP -> new Zip(channel, directoryMib);
            case TAR -> new Tar(in);
            case TAR_GZ -> new Tar(new GZIPInputStream(in, 8192));
            case TAR_BZ2 -> new Tar(new BZip2CompressorInputStream(in, true));
            case TAR_XZ -> new Tar(new XZInputStream(in, decoderKib, new BasicArrayCache()));
            case RAR -> new Rar(channel, directoryMib, dictionaryMib);
            case SEVEN_ZIP -> new SevenZip(channel, directoryMib, decoderKib);
            case ZSTANDARD -> throw new ArchiveException(Obstacle.UNSUPPORTED);
        };
    }
}
