package needle.grader.intake;

import java.io.IOException;
import java.nio.file.FileSystemException;

/** An archive cannot be read, for a more telling reason than damage. */
final class ArchiveException extends IOException {
    private static final long serialVersionUID = 1L;

    private final Obstacle obstacle;

    ArchiveException(Obstacle obstacle) {
        super(obstacle.name());
        this.obstacle = obstacle;
    }

    /** Why reading an archive ended in this error. Libraries wrap what the streams beneath them throw. */
    static Obstacle behind(Throwable error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof ArchiveException known) {
                return known.obstacle;
            }
        }
        return error instanceof FileSystemException ? Obstacle.CANNOT_READ : Obstacle.CORRUPT;
    }
}
