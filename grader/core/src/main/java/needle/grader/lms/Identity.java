package needle.grader.lms;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Who handed a submission in, as far as its place and name in the download tell.
 *
 * @param name of a person or a team
 * @param id the site's number for them, or the student number in the name; empty if there is none
 * @param group the folder or download of the class that it lay in; empty if the class has no such parts
 * @param otherIds from Canvas, other numbers in the file name that might be the user's; from a roster, the email
 *     and the student number
 */
public record Identity(Site site, String name, String id, String group, List<String> otherIds) {
    /** Where the name comes from. */
    public enum Site {
        MOODLE, CANVAS, ROSTER, NONE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Identity(Site site, String name, String id) {
        this(site, name, id, "", List.of());
    }

    /** Someone on the judge's roster. Their other identifiers may be empty. */
    public static Identity onRoster(String login, String name, String... others) {
        return new Identity(Site.ROSTER, name, login, "", Stream.of(others).filter(id -> !id.isBlank()).toList());
    }

    public Identity inGroup(String newGroup) {
        return new Identity(site, name, id, newGroup, otherIds);
    }

    /** A site's number is always shown, so that a name stays the same when a namesake turns up. */
    public String label() {
        return site == Site.NONE || id.isEmpty() ? name : (name + " (" + id + ")").strip();
    }
}
