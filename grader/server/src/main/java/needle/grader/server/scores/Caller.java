package needle.grader.server.scores;

import java.util.function.Predicate;
import needle.grader.server.rules.Change;

/**
 * Who asks for a change, and how.
 *
 * @param name as the audit log gives it
 * @param consents whether they agree to a change that lowers a score or carries a warning
 * @param form null unless a page's form asks
 */
public record Caller(String name, boolean previewOnly, Predicate<Change> consents, Form form) {
    /**
     * What tells a stale form, and one that is sent twice.
     *
     * @param seen the id of the audit log's last record when its page was made
     * @param hash of all that it says
     */
    public record Form(long seen, String hash) {
    }

    /** Someone who is not asked again: a command, which has {@code --preview} for looking first. */
    public static Caller deciding(String name) {
        return new Caller(name, false, change -> true, null);
    }

    public static Caller previewing(String name) {
        return new Caller(name, true, change -> false, null);
    }
}
