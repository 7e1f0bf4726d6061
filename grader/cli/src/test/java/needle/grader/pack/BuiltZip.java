package needle.grader.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import needle.grader.course.Kit;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip that {@code mvn package} built. Unlike {@code grader/target/lib}, it has no jar of an earlier build. */
public final class BuiltZip {
    static final String VERSION = System.getProperty("needle.version");
    static final Path ZIP = Kit.installed().home().resolve("grader/target/needle-" + VERSION + ".zip");

    private BuiltZip() {
    }

    /** Returns the folder that holds {@code bin}. */
    public static Path unpackInto(Path folder) throws IOException {
        unzip(ZIP, folder);
        return folder.resolve("needle-" + VERSION);
    }

    /** Keeps the mark on executable files, as {@code unzip} does. */
    static void unzip(Path zip, Path folder) throws IOException {
        try (ZipFile archive = ZipFile.builder().setPath(zip).get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    try (InputStream content = archive.getInputStream(entry)) {
                        Files.copy(content, file);
                    }
                    file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
                }
            }
        }
    }
}
