package needle.grader.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Archives that hold a whole class, in any format that a submission may have. */
public final class Archive {
    private static final int DIRECTORY_MIB = 8;

    private Archive() {
    }

    /** Whether the file begins as an archive does, whatever its name. Office documents are zips too. */
    public static boolean is(Entry file) {
        return formatOf(file).isPresent();
    }

    /** A zip needs no unpacking: see {@link Zip}. */
    public static boolean isZip(Entry file) {
        return formatOf(file).equals(Optional.of(ArchiveFormat.ZIP));
    }

    /**
     * The archive's entries, readable for as long as the folder is there. Their contents are stored under numbers, so
     * no name in the archive reaches the file system.
     *
     * @throws UnreadableSubmission if the archive cannot be read whole
     */
    public static List<Entry> unpack(Entry archive, Path emptyFolder) {
        List<Entry> entries = new ArrayList<>();
        AtomicLong room = new AtomicLong((long) Limits.CLASS_UNPACKED_MIB * Limits.MIB);
        try (SeekableByteChannel channel = archive.content().openSeekable()) {
            ArchiveFormat format = ArchiveFormat.of(channel).orElseThrow(() -> new ArchiveException(Obstacle.CORRUPT));
            format.walk(channel, DIRECTORY_MIB, entry -> {
                // Even an empty file takes a block of the disk.
                if (entry.unpackedSize() > room.get() || room.addAndGet(-Math.max(entry.unpackedSize(), 4096)) < 0) {
                    throw new ArchiveException(Obstacle.CLASS_TOO_LARGE);
                }
                entries.add(stored(entry, emptyFolder.resolve(Integer.toString(entries.size()))));
            });
        } catch (IOException | RuntimeException e) {
            throw new UnreadableSubmission(ArchiveException.behind(e).message(archive.path()));
        }
        return entries;
    }

    private static Entry stored(Entry entry, Path file) throws IOException {
        if (entry.isFolder() || entry.leadsOut()) {
            return new Entry(entry.path(), 0, entry.leadsOut(), InputStream::nullInputStream);
        }
        try (InputStream in = entry.content().open()) {
            return new Entry(entry.path(), Files.copy(in, file), false, Entry.onDisk(entry.path(), file).content());
        }
    }

    private static Optional<ArchiveFormat> formatOf(Entry file) {
        try (InputStream in = file.content().open()) {
            return ArchiveFormat.of(in.readNBytes(ArchiveFormat.SIGNATURE_BYTES));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
