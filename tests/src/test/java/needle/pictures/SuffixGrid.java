package needle.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import needle.judge.Grid;
import needle.judge.Grid.Cell;
import needle.judge.Grid.Ink;
import needle.judge.Grid.Row;
import needle.judge.Translated;
import needle.support.input.Input;
import needle.support.text.Show;

/** A text's suffixes, one under another in a given order, and under the pattern if there is one. */
record SuffixGrid(Input input, int[] starts) {
    /** A suffix is cut after this many letters, unless later ones are marked. */
    private static final int LETTERS = 12;

    /** How a letter of the suffix at a rank looks. It is asked for the place just after the suffix too. */
    interface Marking {
        Ink of(int rank, int offset);
    }

    Grid<Translated> draw(Translated title, Marking marking, IntFunction<Translated> note, IntPredicate flagged) {
        List<Row<Translated>> rows = new ArrayList<>();
        if (input.m() > 0) {
            rows.add(Parts.letters("pattern", input.pattern(), 0));
        }
        for (int rank = 0; rank < starts.length; rank++) {
            rows.add(new Row<>(Parts.number(rank), cells(rank, marking), note.apply(rank), flagged.test(rank)));
        }
        return new Grid<>(title, Parts.say("suffixes", IntStream.range(0, starts.length)
                .mapToObj(rank -> Show.string(suffix(rank))).collect(Collectors.joining(", "))), List.copyOf(rows));
    }

    /** Empty if the start is outside the text. */
    String suffix(int rank) {
        return starts[rank] < 0 || starts[rank] > input.n() ? "" : input.text().substring(starts[rank]);
    }

    /** The length of the common beginning of the suffixes at this rank and the one before. */
    int sharedWithPrevious(int rank) {
        return shared(suffix(rank - 1), suffix(rank));
    }

    static int shared(String one, String other) {
        int differs = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return differs < 0 ? one.length() : differs;
    }

    private List<Cell> cells(int rank, Marking marking) {
        String suffix = suffix(rank);
        List<Cell> cells = new ArrayList<>();
        for (int offset = 0; offset <= suffix.length(); offset++) {
            Ink ink = marking.of(rank, offset);
            if (offset == suffix.length()) {
                if (ink != Ink.FAINT) {
                    cells.add(new Cell(offset, "", ink));
                }
            } else if (offset >= LETTERS && ink == Ink.FAINT) {
                cells.add(new Cell(offset, "…", ink));
                break;
            } else {
                cells.add(new Cell(offset, Parts.letter(suffix, offset), ink));
            }
        }
        return List.copyOf(cells);
    }
}
