package needle.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Uncompressed files behind RAR 5 headers, as the format's published description lays them out. */
final class RarSamples {
    /** What a file's header says of it. */
    enum Claim { TRUE, ENCRYPTED, HUGE_FILE, HUGE_DICTIONARY, SPLIT }

    private RarSamples() {
    }

    static byte[] version5(List<Map.Entry<String, byte[]>> files, Claim claim) {
        ByteArrayOutputStream rar = new ByteArrayOutputStream();
        rar.writeBytes(new byte[] {'R', 'a', 'r', '!', 0x1a, 7, 1, 0});
        rar.writeBytes(block(numbers(1, 0, 0)));
        for (Map.Entry<String, byte[]> file : files) {
            byte[] name = file.getKey().getBytes(UTF_8);
            byte[] data = file.getValue();
            byte[] extra = claim == Claim.ENCRYPTED ? join(numbers(36, 1, 0, 0, 15), new byte[32]) : new byte[0];
            long compression = claim == Claim.HUGE_DICTIONARY ? 3 << 7 | 13 << 10 : 0;
            rar.writeBytes(block(join(numbers(2, claim == Claim.SPLIT ? 0x13 : 3, extra.length, data.length, 4,
                    claim == Claim.HUGE_FILE ? 1L << 40 : data.length, 0), checksum(data),
                    numbers(compression, 0, name.length), name, extra)));
            rar.writeBytes(data);
        }
        rar.writeBytes(block(numbers(5, 0, 0)));
        return rar.toByteArray();
    }

    static byte[] checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt((int) sum.getValue()).array();
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Stream.of(parts).forEach(whole::writeBytes);
        return whole.toByteArray();
    }

    private static byte[] block(byte[] header) {
        byte[] sized = join(numbers(header.length), header);
        return join(checksum(sized), sized);
    }

    private static byte[] numbers(long... values) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (long value : values) {
            long rest = value;
            for (; rest > 0x7f; rest >>= 7) {
                bytes.write((int) rest | 0x80);
            }
            bytes.write((int) rest);
        }
        return bytes.toByteArray();
    }
}
