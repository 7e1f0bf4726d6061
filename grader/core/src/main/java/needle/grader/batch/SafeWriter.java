package needle.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import needle.grader.base.InputException;
import org.apache.commons.io.IOUtils;

/** The only writer in a folder, for as long as it is open. Each file appears whole or not at all. */
final class SafeWriter implements AutoCloseable {
    /** Produces a file's text. */
    interface Text {
        void writeTo(Writer writer) throws IOException;
    }

    /** Produces a file's bytes. */
    interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path drafts;
    private final FileChannel lock;

    SafeWriter(Path folder) throws IOException {
        drafts = folder.resolve(".needle");
        Files.createDirectories(drafts);
        lock = FileChannel.open(drafts.resolve("lock"), CREATE, WRITE);
        if (isTaken()) {
            close();
            throw new InputException("Another run is writing to " + folder + ". Wait for it, or use another folder.");
        }
        try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(drafts, "*.part")) {
            for (Path draft : abandoned) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** The system frees the lock when its process dies, however that happens. */
    private boolean isTaken() {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some cluster file systems have no locks, and grading must still work there.
            return false;
        }
    }

    void write(Path file, Text text) throws IOException {
        write(file, encoded(text), false);
    }

    void writeBytes(Path file, Bytes bytes) throws IOException {
        write(file, bytes, false);
    }

    /** For a file that could not be made again if a power cut emptied it. */
    void writeDurably(Path file, Text text) throws IOException {
        write(file, encoded(text), true);
    }

    private static Bytes encoded(Text text) {
        return out -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8))) {
                text.writeTo(writer);
            }
        };
    }

    private void write(Path file, Bytes bytes, boolean durably) throws IOException {
        Path draft = drafts.resolve(UUID.randomUUID() + ".part");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                bytes.writeTo(out);
            }
            if (durably) {
                try (FileChannel channel = FileChannel.open(draft, WRITE)) {
                    channel.force(true);
                }
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(lock);
    }
}
