package needle.grader.batch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import needle.grader.intake.Archive;
import needle.grader.intake.Entry;
import needle.grader.intake.Zip;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/** An archive that holds many students' work, opened as a folder. It can be read until it is closed. */
record ClassArchive(Node.Directory folder, Closeable storage) implements AutoCloseable {
    static ClassArchive open(Node.File file, int directoryMib) throws IOException {
        return needsUnpacking(file) ? unpacked(file) : zip(file, directoryMib);
    }

    /** Only a zip can be read in any order. */
    static boolean needsUnpacking(Node.File file) {
        return !Archive.isZip(file.entry()) && Archive.is(file.entry());
    }

    private static ClassArchive zip(Node.File file, int directoryMib) throws IOException {
        SeekableByteChannel channel = file.entry().content().openSeekable();
        try {
            List<Entry> entries = new ArrayList<>();
            new Zip(channel, directoryMib).walk(entries::add);
            return new ClassArchive(new Node.Archived(file.stem(), 0, entries), channel);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private static ClassArchive unpacked(Node.File file) throws IOException {
        Path scratch = Files.createTempDirectory("needle-class-");
        // Ctrl-C must not leave a class's work in the temporary folder.
        Thread cleanUp = new Thread(() -> FileUtils.deleteQuietly(scratch.toFile()));
        Runtime.getRuntime().addShutdownHook(cleanUp);
        Closeable storage = () -> {
            FileUtils.deleteQuietly(scratch.toFile());
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        };
        try {
            return new ClassArchive(new Node.Archived(file.stem(), 0, Archive.unpack(file.entry(), scratch)), storage);
        } catch (RuntimeException e) {
            storage.close();
            throw e;
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(storage);
    }
}
