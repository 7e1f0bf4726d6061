package needle.grader.intake;

import com.github.junrar.exception.InitDeciphererFailedException;
import com.github.junrar.exception.UnsupportedDictionarySizeException;
import com.github.junrar.exception.WrongPasswordException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import needle.testkit.base.GraderFault;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;

/** An archive cannot be read, for a more telling reason than damage. */
final class ArchiveException extends IOException {
    private static final long serialVersionUID = 1L;

    private final Obstacle obstacle;

    ArchiveException(Obstacle obstacle) {
        super(obstacle.name());
        this.obstacle = obstacle;
    }

    /** Why reading an archive ended in this error. Libraries wrap what is thrown beneath them, our faults too. */
    static Obstacle behind(Throwable error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof GraderFault fault) {
                throw fault;
            } else if (cause instanceof ArchiveException known) {
                return known.obstacle;
            } else if (cause instanceof PasswordRequiredException || cause instanceof WrongPasswordException
                    || cause instanceof InitDeciphererFailedException) {
                return Obstacle.ENCRYPTED;
            } else if (cause instanceof MemoryLimitException || cause instanceof org.tukaani.xz.MemoryLimitException
                    || cause instanceof UnsupportedDictionarySizeException) {
                return Obstacle.DICTIONARY_TOO_LARGE;
            } else if (String.valueOf(cause.getMessage()).matches("Unsupported compression.*|Multi input/output.*")) {
                // The 7z reader has no exception class for these.
                return Obstacle.UNSUPPORTED;
            }
        }
        return error instanceof FileSystemException ? Obstacle.CANNOT_READ : Obstacle.CORRUPT;
    }
}
