package needle.testkit.style;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.testkit.base.SourceFile;

/** A source on disk, laid out as in a Maven project. Some rules and filters read the file, or look at its path. */
final class TemporaryProject implements AutoCloseable {
    private static final String SOURCE_ROOT = "src/main/java/";
    /** Names that every file system takes, and that cannot lead out of the folder. */
    private static final Pattern PLAIN_PATH =
            Pattern.compile("([\\p{L}\\w$ ()-]{1,60}/){0,12}[\\p{L}\\w$ ()-]{1,60}\\.java");

    /** Those that are on disk. Files come and go only under its lock. */
    private static final Set<TemporaryProject> OPEN = new HashSet<>();

    private final Path root;

    TemporaryProject() throws IOException {
        synchronized (OPEN) {
            root = Files.createTempDirectory("needle-style");
            OPEN.add(this);
        }
    }

    /** Deletes every such project, and lets no new file be written until the action is done. */
    static void deleteAllAndThen(Runnable action) throws IOException {
        synchronized (OPEN) {
            try {
                for (TemporaryProject project : List.copyOf(OPEN)) {
                    project.close();
                }
            } finally {
                action.run();
            }
        }
    }

    /** Writes the source, and the description of its package if the real project has one. */
    Path add(SourceFile source, Path project) throws IOException {
        int start = source.path().lastIndexOf(SOURCE_ROOT);
        String below = start < 0 ? source.path() : source.path().substring(start + SOURCE_ROOT.length());
        String relative = SOURCE_ROOT + (isUsable(below) ? below : "Source.java");
        Path file = root.resolve(relative);
        Path description = project.resolve(relative).resolveSibling("package-info.java");
        synchronized (OPEN) {
            Files.createDirectories(file.getParent());
            if (Files.exists(description)) {
                Files.copy(description, file.resolveSibling("package-info.java"));
            }
            return Files.write(file, source.text().getBytes(StandardCharsets.UTF_8));
        }
    }

    private boolean isUsable(String path) {
        try {
            return PLAIN_PATH.matcher(path).matches() && root.resolve(path).startsWith(root);
        } catch (InvalidPathException notInThisLocale) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (OPEN) {
            OPEN.remove(this);
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
