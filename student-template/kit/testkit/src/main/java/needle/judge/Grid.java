package needle.judge;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Rows of short texts in columns of one width.
 *
 * @param <T> see {@link Drawing}
 * @param description says in words what the rows show, for a reader who cannot see them
 */
public record Grid<T>(T title, T description, List<Row<T>> rows) implements Serializable {
    /**
     * One row.
     *
     * @param <T> see {@link Drawing}
     * @param label stands before it
     * @param note stands after it
     * @param flagged whether the caption speaks of this row
     */
    public record Row<T>(T label, List<Cell> cells, T note, boolean flagged) implements Serializable {
    }

    /**
     * One box.
     *
     * @param column from 0
     * @param badge a number or a sign in its corner; null for none
     */
    public record Cell(int column, String text, Ink ink, String badge) implements Serializable {
        public Cell(int column, String text, Ink ink) {
            this(column, text, ink, null);
        }
    }

    /** How a cell looks. */
    public enum Ink {
        /** Small and without a box, as the number of a column is. */
        HEADING,
        PLAIN,
        FAINT,
        HIGHLIGHT,
        GOOD,
        BAD,
        /** The cell that the caption speaks of. */
        FLAGGED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    <U> Grid<U> map(Function<T, U> wording) {
        return new Grid<>(wording.apply(title), wording.apply(description), rows.stream()
                .map(row -> new Row<>(wording.apply(row.label), row.cells, wording.apply(row.note), row.flagged))
                .toList());
    }
}
