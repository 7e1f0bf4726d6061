package needle.testkit.run;

import java.util.Locale;

/** Whether students have a test. */
public enum Visibility {
    PUBLIC, HIDDEN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
