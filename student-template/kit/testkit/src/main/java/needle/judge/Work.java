package needle.judge;

import java.io.Serializable;
import java.util.Locale;

/** What one call used and what it was allowed. A call that is stopped shows what it had used by then. */
public record Work(Unit unit, long used, long budget) implements Serializable {
    /** Steps are counted by the grader, reads by the input that a test hands in. */
    public enum Unit {
        STEPS, READS;

        public String title(Language language) {
            return Texts.JUDGE.get(language, "unit." + this);
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The part of the budget that was used; above 1 when it was exceeded. */
    public double share() {
        return (double) used / Math.max(1, budget);
    }
}
