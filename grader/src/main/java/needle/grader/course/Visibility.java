package needle.grader.course;

import java.util.Locale;

/** Whether students have a test. */
public enum Visibility {
    PUBLIC, HIDDEN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
