package needle.grader.course;

import java.util.Locale;

/** How much a failed hidden test tells. */
public enum FeedbackLevel {
    FULL, HINT, VERDICT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
