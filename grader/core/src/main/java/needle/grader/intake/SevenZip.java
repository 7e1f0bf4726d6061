package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import java.util.stream.StreamSupport;
import needle.grader.base.FileNames;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.zip.UnixStat;

/** A 7z archive. Its entries can be read only while it is walked. */
record SevenZip(SeekableByteChannel channel, int directoryMib, int decoderKib) implements FileTree {
    @Override
    public void walk(Visitor visitor) throws IOException {
        if (SevenZipDirectory.sizeOf(channel) > (long) directoryMib * Limits.MIB) {
            throw new ArchiveException(Obstacle.DIRECTORY_TOO_LARGE);
        }
        try (SevenZFile archive = SevenZFile.builder().setSeekableByteChannel(channel.position(0))
                .setMaxMemoryLimitKiB(decoderKib).get()) {
            if (StreamSupport.stream(archive.getEntries().spliterator(), false).count()
                    > (long) directoryMib * Limits.FILES_PER_DIRECTORY_MIB) {
                throw new ArchiveException(Obstacle.DIRECTORY_TOO_LARGE);
            }
            for (SevenZArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                String path = FileNames.composed(Objects.toString(entry.getName(), "")).replace('\\', '/');
                boolean link = (entry.getWindowsAttributes() >>> 16 & UnixStat.FILE_TYPE_FLAG) == UnixStat.LINK_FLAG;
                visitor.visit(new Entry(entry.isDirectory() || link ? path + "/" : path, entry.getSize(), false,
                        () -> new CurrentEntry(archive)));
                if (link && Entry.leadsOut(path,
                        new String(new CurrentEntry(archive).readNBytes(Limits.LINK_BYTES), ISO_8859_1))) {
                    visitor.visit(Entry.linkLeadingOut(path));
                }
            }
        }
    }

    private static final class CurrentEntry extends InputStream {
        private final SevenZFile archive;

        CurrentEntry(SevenZFile archive) {
            this.archive = archive;
        }

        @Override
        public int read() throws IOException {
            return archive.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int count) throws IOException {
            return archive.read(buffer, offset, count);
        }
    }
}
