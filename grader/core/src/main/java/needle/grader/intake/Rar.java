package needle.grader.intake;

import com.github.junrar.Archive;
import com.github.junrar.ArchiveOptions;
import com.github.junrar.exception.RarException;
import com.github.junrar.io.SeekableReadOnlyByteChannel;
import com.github.junrar.rarfile.FileHeader;
import com.github.junrar.volume.Volume;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.function.Function;
import needle.grader.base.FileNames;

/** A RAR archive of any version, in one volume. Its entries can be read only while it is walked. */
record Rar(SeekableByteChannel channel, int directoryMib, int dictionaryMib) implements FileTree {
    @Override
    public void walk(Visitor visitor) throws IOException {
        ReadLimitedChannel limited = new ReadLimitedChannel(channel, (long) directoryMib * Limits.MIB);
        long size = channel.size();
        ArchiveOptions options = ArchiveOptions.builder().maxDictionarySize(dictionaryMib * Limits.MIB).build();
        try (Archive rar = new Archive((archive, last) -> last == null ? new OnlyVolume(archive, limited, size) : null,
                options)) {
            limited.liftLimit();
            List<FileHeader> headers = rar.getFileHeaders();
            requireReadable(rar, headers, size);
            Function<byte[], String> guess = FileNames.decoderFor(
                    headers.stream().filter(Rar::hasCodePageName).map(FileHeader::getFileNameByteArray).toList());
            for (FileHeader header : headers) {
                String name = hasCodePageName(header) ? guess.apply(header.getFileNameByteArray())
                        : FileNames.composed(header.getFileName());
                visit(rar, header, name.replace('\\', '/'), visitor);
            }
        } catch (RarException e) {
            throw new IOException(e);
        }
    }

    private void requireReadable(Archive rar, List<FileHeader> headers, long size) throws IOException, RarException {
        if (rar.isEncrypted() || headers.stream().anyMatch(FileHeader::isEncrypted)) {
            throw new ArchiveException(Obstacle.ENCRYPTED);
        }
        if (headers.size() > directoryMib * Limits.FILES_PER_DIRECTORY_MIB) {
            throw new ArchiveException(Obstacle.DIRECTORY_TOO_LARGE);
        }
        if (headers.stream().anyMatch(header -> header.isSplitBefore() || header.isSplitAfter())) {
            throw new ArchiveException(Obstacle.UNSUPPORTED);
        }
        if (headers.isEmpty() || rar.hasBrokenHeaders() || headers.stream().anyMatch(header ->
                header.getFullUnpackSize() < 0 || header.getDataStartOffset(false) + header.getFullPackSize() > size)) {
            throw new ArchiveException(Obstacle.CORRUPT);
        }
    }

    private static boolean hasCodePageName(FileHeader header) {
        return !header.isRar5Container() && !header.isUnicode();
    }

    /** A link, or a reference to an identical file, has nothing of its own to read. */
    private static void visit(Archive rar, FileHeader header, String path, Visitor visitor) throws IOException {
        boolean link = header.getRedirection() != null;
        visitor.visit(new Entry(header.isDirectory() || link ? path + "/" : path, header.getFullUnpackSize(), false,
                () -> Channels.newInputStream(Spool.of(header.getFullUnpackSize(), out -> {
                    try {
                        rar.extractFile(header, out);
                    } catch (RarException e) {
                        throw new IOException(e);
                    }
                }))));
        if (link && Entry.leadsOut(path, header.getRedirection().getTarget())) {
            visitor.visit(Entry.linkLeadingOut(path));
        }
    }

    /** Shows a channel to the library, which would otherwise copy a whole stream into memory. */
    private record OnlyVolume(Archive getArchive, SeekableByteChannel bytes, long getLength)
            implements Volume, SeekableReadOnlyByteChannel {
        @Override
        public SeekableReadOnlyByteChannel getChannel() {
            return this;
        }

        @Override
        public long getPosition() throws IOException {
            return bytes.position();
        }

        @Override
        public void setPosition(long position) throws IOException {
            bytes.position(position);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int count) throws IOException {
            return count == 0 ? 0 : bytes.read(ByteBuffer.wrap(buffer, offset, count));
        }

        @Override
        public int readFully(byte[] buffer, int count) throws IOException {
            if (Channels.newInputStream(bytes).readNBytes(buffer, 0, count) < count) {
                throw new EOFException();
            }
            return count;
        }

        @Override
        public void close() {
            // The channel belongs to the caller.
        }
    }
}
