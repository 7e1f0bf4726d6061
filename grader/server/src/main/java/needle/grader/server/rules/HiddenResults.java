package needle.grader.server.rules;

import java.util.Locale;

/** When students learn how their code did on the hidden tests. */
public enum HiddenResults {
    AT_ONCE, ON_RELEASE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
