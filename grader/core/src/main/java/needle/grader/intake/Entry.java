package needle.grader.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file on disk or in an archive.
 *
 * @param path with forward slashes, and otherwise as given: it may try to climb out
 * @param unpackedSize 0 for a file on disk, which needs no unpacking
 * @param leadsOut whether this is a symbolic link to somewhere outside the submission
 */
public record Entry(String path, long unpackedSize, boolean leadsOut, Content content) {
    /** The bytes of a file. */
    public interface Content {
        InputStream open() throws IOException;

        default SeekableByteChannel openSeekable() throws IOException {
            try (InputStream in = open()) {
                return Spool.of(in);
            }
        }
    }

    private record OnDisk(Path file) implements Content {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }

        @Override
        public SeekableByteChannel openSeekable() throws IOException {
            return Files.newByteChannel(file);
        }
    }

    public static Entry onDisk(String path, Path file) {
        return new Entry(path, 0, false, new OnDisk(file));
    }

    static Entry linkLeadingOut(String path) {
        return new Entry(path, 0, true, InputStream::nullInputStream);
    }

    /** Whether a link at that path of an archive points outside the archive. */
    static boolean leadsOut(String path, String target) {
        int depth = 0;
        for (String part : (path + "/../" + target.replace('\\', '/')).split("/")) {
            depth += switch (part) {
                case "", "." -> 0;
                case ".." -> -1;
                default -> 1;
            };
            if (depth < 0) {
                return true;
            }
        }
        return target.matches("(?s)([/\\\\]|[A-Za-z]:).*");
    }

    public boolean isFolder() {
        return path.endsWith("/");
    }

    /** This file after a look at its start. An archive may give an entry only once, so that stream is used again. */
    Entry rewound(InputStream fromStart) {
        return content instanceof OnDisk ? this : new Entry(path, unpackedSize, leadsOut, () -> fromStart);
    }

    public Entry at(String newPath) {
        return new Entry(newPath, unpackedSize, leadsOut, content);
    }
}
