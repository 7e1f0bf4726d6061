package needle.grader.intake;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import needle.testkit.base.GraderFault;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.function.IOConsumer;

/** Gives random access to an archive inside an archive: in memory, or if it is large, in a self-deleting file. */
final class Spool {
    private static final int IN_MEMORY = 4 * Limits.MIB;

    private Spool() {
    }

    static SeekableByteChannel of(InputStream in) throws IOException {
        byte[] chunk = in.readNBytes(IN_MEMORY);
        if (chunk.length < IN_MEMORY) {
            return new SeekableInMemoryByteChannel(chunk);
        }
        SeekableByteChannel file = temporaryFile();
        try {
            for (int length = chunk.length; length > 0; length = in.readNBytes(chunk, 0, Limits.MIB)) {
                write(ByteBuffer.wrap(chunk, 0, length), file);
            }
            return file.position(0);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Stores what a library writes. More than the declared size is damage. */
    static SeekableByteChannel of(long size, IOConsumer<OutputStream> writer) throws IOException {
        SeekableByteChannel store = size < IN_MEMORY ? new SeekableInMemoryByteChannel((int) size) : temporaryFile();
        try {
            writer.accept(new OutputStream() {
                @Override
                public void write(int value) throws IOException {
                    write(new byte[] {(byte) value}, 0, 1);
                }

                @Override
                public void write(byte[] bytes, int offset, int count) throws IOException {
                    if (store.position() + count > size) {
                        throw new ArchiveException(Obstacle.CORRUPT);
                    }
                    Spool.write(ByteBuffer.wrap(bytes, offset, count), store);
                }
            });
            return store.position(0);
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
    }

    private static SeekableByteChannel temporaryFile() {
        try {
            return Files.newByteChannel(Files.createTempFile("needle-", ".zip"), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private static void write(ByteBuffer bytes, SeekableByteChannel file) {
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** A full disk must not be taken for a damaged archive. */
    private static GraderFault fault(IOException cause) {
        return new GraderFault("Cannot write to the temporary folder " + System.getProperty("java.io.tmpdir") + ": "
                + cause.getMessage(), cause);
    }
}
