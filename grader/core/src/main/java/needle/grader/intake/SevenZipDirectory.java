package needle.grader.intake;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/**
 * The size of a 7z archive's table of contents. That table is usually compressed, and the library unpacks it into
 * memory whatever size it claims, so the claim is read first. The layout is that of 7-Zip's {@code 7zFormat.txt}.
 */
final class SevenZipDirectory {
    private static final int START_BYTES = 32;
    private static final int PACK_INFO = 0x06;
    private static final int UNPACK_INFO = 0x07;
    private static final int SIZES = 0x09;
    private static final int CHECKSUMS = 0x0A;
    private static final int FOLDERS = 0x0B;
    private static final int UNPACKED_SIZES = 0x0C;
    private static final int COMPRESSED = 0x17;

    private SevenZipDirectory() {
    }

    static long sizeOf(SeekableByteChannel channel) throws IOException {
        ByteBuffer start = read(channel, 0, START_BYTES);
        long stored = start.getLong(20);
        ByteBuffer header = read(channel, START_BYTES + start.getLong(12), 1024);
        return stored == 0 || header.get() != COMPRESSED ? stored : Math.max(stored, unpackedSize(header));
    }

    /** A compressed table is one stream, passed through a chain of decoders. */
    private static long unpackedSize(ByteBuffer header) throws IOException {
        expect(header, PACK_INFO);
        number(header);
        expect(header, 1, SIZES);
        number(header);
        if (header.get() == CHECKSUMS) {
            expect(header, 1);
            header.getInt();
            header.get();
        }
        expect(header, UNPACK_INFO, FOLDERS, 1, 0);
        long decoders = number(header);
        for (long i = 0; i < decoders; i++) {
            int flags = header.get();
            if ((flags & 0x10) != 0) {
                throw new ArchiveException(Obstacle.UNSUPPORTED);
            }
            header.position(header.position() + (flags & 0x0F));
            int settings = (flags & 0x20) == 0 ? 0 : Math.toIntExact(number(header));
            header.position(header.position() + settings);
        }
        for (long i = 0; i < 2 * (decoders - 1); i++) {
            number(header);
        }
        expect(header, UNPACKED_SIZES);
        long largest = 0;
        for (long i = 0; i < decoders; i++) {
            largest = Math.max(largest, number(header));
        }
        return largest;
    }

    /** The leading ones of the first byte tell how many bytes follow; its other bits are the highest ones. */
    private static long number(ByteBuffer header) throws IOException {
        int first = Byte.toUnsignedInt(header.get());
        int following = Integer.numberOfLeadingZeros(~first << 24 | 1 << 23);
        long value = (long) (first & 0xFF >> following) << 8 * following;
        for (int i = 0; i < following; i++) {
            value |= Byte.toUnsignedLong(header.get()) << 8 * i;
        }
        if (value < 0) {
            throw new ArchiveException(Obstacle.CORRUPT);
        }
        return value;
    }

    private static void expect(ByteBuffer header, int... bytes) throws IOException {
        for (int expected : bytes) {
            if (header.get() != expected) {
                throw new ArchiveException(Obstacle.CORRUPT);
            }
        }
    }

    private static ByteBuffer read(SeekableByteChannel channel, long position, int count) throws IOException {
        return ByteBuffer.wrap(Channels.newInputStream(channel.position(position)).readNBytes(count))
                .order(ByteOrder.LITTLE_ENDIAN);
    }
}
