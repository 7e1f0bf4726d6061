package needle.grader.lms;

import java.util.Locale;

/**
 * Who handed a submission in, as far as its file name tells.
 *
 * @param name of a person or a team
 * @param id the site's number for them, or the student number that starts the name; empty if there is none
 */
public record Identity(Site site, String name, String id) {
    /** Where the file name comes from. */
    public enum Site {
        MOODLE, CANVAS, NONE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A site's number is always shown, so that a name stays the same when a namesake turns up. */
    public String label() {
        return site == Site.NONE || id.isEmpty() ? name : (name + " (" + id + ")").strip();
    }
}
