package needle.grader.server.rules;

import java.util.List;
import java.util.Objects;

/**
 * One value that staff changed. A value that was not there, or is gone, is null.
 *
 * @param subject whose value it is: a login, or a group in brackets; empty for the assignment's own
 */
public record Edit(String subject, String key, String before, String after) {
    /** Equal for two edits of the same value. */
    public List<String> place() {
        return List.of(subject, key);
    }

    @Override
    public String toString() {
        return (subject + " " + key).strip() + ": " + Objects.toString(before, "–") + " → "
                + Objects.toString(after, "–");
    }
}
