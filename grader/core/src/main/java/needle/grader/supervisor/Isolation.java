package needle.grader.supervisor;

import java.util.Locale;

/** What surrounds the worker. */
public enum Isolation {
    AUTO, BUBBLEWRAP, PROCESS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
