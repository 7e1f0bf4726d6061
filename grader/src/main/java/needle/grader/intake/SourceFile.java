package needle.grader.intake;

import java.io.Serializable;

/**
 * One Java source, decoded.
 *
 * @param path relative to the submission, with forward slashes; unique within it
 */
public record SourceFile(String path, String text) implements Serializable {
}
