package needle.grader.intake;

import java.nio.file.Files;
import java.nio.file.Path;
import needle.grader.base.FileNames;

/** Reads one submission, or throws {@link UnreadableSubmission}. It does not look inside the Java. */
public final class Intake {
    private Intake() {
    }

    /** A folder, an archive or a source file. The submission takes its name. */
    public static Submission read(Path path) {
        if (Files.isDirectory(path)) {
            return read(FileNames.of(path), new Folder(path));
        }
        if (!Files.isRegularFile(path)) {
            Obstacle obstacle = Files.notExists(path) ? Obstacle.NOT_FOUND : Obstacle.CANNOT_READ;
            throw new UnreadableSubmission(obstacle.message(path.toString()));
        }
        String name = FileNames.of(path);
        return read(name, Entry.onDisk(name, path));
    }

    public static Submission read(String name, FileTree files) {
        return new Collector(name).fromTree(files);
    }

    /** One archive or source file. */
    public static Submission read(String name, Entry file) {
        return new Collector(name).fromFile(file);
    }
}
