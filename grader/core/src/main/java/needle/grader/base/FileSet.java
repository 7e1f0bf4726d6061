package needle.grader.base;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;

/**
 * Files gathered in memory, to be written as a zip or a folder. The same files always give the same zip. Nothing
 * is ever overwritten, and a failed write leaves nothing behind.
 */
public final class FileSet {
    private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 12, 0);

    private final SortedMap<String, Content> files = new TreeMap<>();

    private record Content(byte[] bytes, boolean executable) {
    }

    /** Adds a file under a relative path with forward slashes, in place of any added there before. */
    public void add(String path, byte[] bytes) {
        files.put(path, new Content(bytes, false));
    }

    public void add(String path, String text) {
        add(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public void addExecutable(String path, byte[] bytes) {
        files.put(path, new Content(bytes, true));
    }

    public void writeZip(Path zip) {
        if (Files.exists(zip, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(zip + " already exists. Choose another name, or delete it first.");
        }
        Path draft = zip.resolveSibling("." + zip.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            createParent(zip);
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                zipTo(out);
            }
            Files.move(draft, zip);
        } catch (IOException e) {
            FileUtils.deleteQuietly(draft.toFile());
            throw cannotWrite(zip, e);
        }
    }

    /** The zip, in memory. */
    public byte[] zip() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            zipTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Fills a folder that is new or empty. */
    public void writeFolder(Path folder) {
        boolean existed = Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
        try {
            if (existed && !(Files.isDirectory(folder) && PathUtils.isEmptyDirectory(folder))) {
                throw new InputException(folder + " already exists and is not an empty folder. Choose another name.");
            }
            try {
                copyTo(folder);
            } catch (IOException e) {
                files.keySet().stream()
                        .map(path -> existed ? folder.resolve(path.split("/")[0]) : folder)
                        .forEach(written -> FileUtils.deleteQuietly(written.toFile()));
                throw e;
            }
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    private void zipTo(OutputStream out) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
                // A zip stores local time, so the instant must vary with the zone for the bytes not to.
                entry.setTime(TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
                entry.setUnixMode(UnixStat.FILE_FLAG | (file.getValue().executable() ? 0755 : 0644));
                entry.setSize(file.getValue().bytes().length);
                zip.putArchiveEntry(entry);
                zip.write(file.getValue().bytes());
                zip.closeArchiveEntry();
            }
        }
    }

    private void copyTo(Path folder) throws IOException {
        for (Map.Entry<String, Content> file : files.entrySet()) {
            Path target = folder.resolve(file.getKey());
            createParent(target);
            Files.write(target, file.getValue().bytes(), StandardOpenOption.CREATE_NEW);
            if (file.getValue().executable() && !target.toFile().setExecutable(true, false)) {
                throw new IOException(target + " cannot be made executable");
            }
        }
    }

    private static void createParent(Path file) throws IOException {
        Path parent = file.toAbsolutePath().getParent();
        // createDirectories refuses a symbolic link to a folder on JDK 17.
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
    }

    private static InputException cannotWrite(Path target, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileAlreadyExistsException) {
            reason += " is in the way";
        }
        return new InputException(target + " cannot be written: " + reason + ".", cause);
    }
}
