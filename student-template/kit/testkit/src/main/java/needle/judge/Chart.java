package needle.judge;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Work against size, for logarithmic axes.
 *
 * @param <T> see {@link Drawing}
 */
public record Chart<T>(T sizeLabel, T workLabel, List<Curve<T>> curves) implements Serializable {
    /**
     * One line.
     *
     * @param <T> see {@link Drawing}
     * @param points by rising size; at least one
     */
    public record Curve<T>(Role role, T label, List<Point> points) implements Serializable {
    }

    /** A call that was stopped needs at least this work. */
    public record Point(int size, long work, boolean stopped) implements Serializable {
    }

    /** Whose line it is. */
    public enum Role {
        STUDENT, REFERENCE, BUDGET;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    <U> Chart<U> map(Function<T, U> wording) {
        return new Chart<>(wording.apply(sizeLabel), wording.apply(workLabel),
                curves.stream().map(curve -> new Curve<>(curve.role, wording.apply(curve.label), curve.points))
                        .toList());
    }
}
