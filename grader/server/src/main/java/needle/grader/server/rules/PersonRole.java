package needle.grader.server.rules;

import java.util.Locale;

/** What someone on the roster is. */
public enum PersonRole {
    STUDENT, STAFF;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
