package needle.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import needle.grader.base.FileNames;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** A tar archive, which can be walked once. */
final class Tar implements FileTree {
    /** Long names and other headers are held in memory, so they must be small. */
    private static final int HEADER_BYTES = 64 * 1024;

    private final InputStream in;
    private long position;
    private long allowed;

    Tar(InputStream in) {
        this.in = in;
    }

    @Override
    public void walk(Visitor visitor) throws IOException {
        try (TarArchiveInputStream tar = new TarArchiveInputStream(new HeaderLimited(), ISO_8859_1.name())) {
            while (true) {
                long start = position;
                allowed = position + HEADER_BYTES;
                TarArchiveEntry entry = tar.getNextEntry();
                if (entry == null) {
                    // The compressor's checksum comes last, after the padding.
                    in.readNBytes(HEADER_BYTES);
                    return;
                }
                allowed = Long.MAX_VALUE;
                String path = decoded(entry.getName()).replace('\\', '/');
                long size = Math.max(entry.getRealSize(), entry.getSize());
                // An entry with nothing of its own to read is shown as a folder, so that the limits count it too.
                boolean hasContent = entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
                visitor.visit(new Entry(hasContent ? path : path + "/", Math.max(size, position - start), false,
                        () -> CloseShieldInputStream.wrap(tar)));
                if (entry.isSymbolicLink() && Entry.leadsOut(path, entry.getLinkName())) {
                    visitor.visit(Entry.linkLeadingOut(path));
                }
                tar.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    /** Plain headers hold bytes, read here one to a character. Extended headers are already decoded. */
    private static String decoded(String name) {
        if (name.chars().anyMatch(character -> character > 0xFF)) {
            return FileNames.composed(name);
        }
        byte[] bytes = name.getBytes(ISO_8859_1);
        return FileNames.decoderFor(List.of(bytes)).apply(bytes);
    }

    private final class HeaderLimited extends ProxyInputStream {
        HeaderLimited() {
            super(Tar.this.in);
        }

        @Override
        protected void afterRead(int count) throws IOException {
            position += Math.max(count, 0);
            if (position > allowed) {
                throw new ArchiveException(Obstacle.CORRUPT);
            }
        }
    }
}
