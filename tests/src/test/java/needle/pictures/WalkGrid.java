package needle.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import needle.judge.Grid;
import needle.judge.Grid.Cell;
import needle.judge.Grid.Ink;
import needle.judge.Grid.Row;
import needle.judge.Translated;
import needle.support.input.Input;

/**
 * One side's reads under the text: a row for each window, then a row for each run of neighbouring positions.
 *
 * @param windows the start of the window for each of the first reads, for as long as it is known
 * @param flaggedRead the index of a read, or -1
 * @param margin columns left free before the text, for a read at a negative position
 */
record WalkGrid(WindowOrder order, RecordedCall call, List<Integer> windows, int flaggedRead,
        OptionalInt flaggedWindow, int margin) {
    private static final int MOST_ROWS = 28;
    private static final int ROWS_AFTER_DEPARTURE = 5;
    private static final int MOST_DESCRIBED = 80;
    private static final int BADGE_LENGTH = 5;

    Grid<Translated> draw(Translated title) {
        Input input = call.input();
        List<Integer> reads = call.reads();
        List<Row<Translated>> rows = new ArrayList<>(
                List.of(Parts.indices(input.n(), margin), Parts.letters("text", input.text(), margin)));
        int lastRow = MOST_ROWS;
        int from = 0;
        while (from < reads.size() && (rows.size() <= lastRow || from <= flaggedRead)) {
            int to = from + 1;
            while (to < reads.size() && continues(from, to)) {
                to++;
            }
            lastRow = isFlagged(from, to) ? rows.size() + ROWS_AFTER_DEPARTURE : lastRow;
            rows.add(row(from, to));
            from = to;
        }
        if (from < reads.size()) {
            rows.add(Parts.row(Translated.same("…"), List.of()));
        }
        return new Grid<>(title, reads.isEmpty() ? Parts.say("walk.nothing") : Parts.say("walk.reads",
                reads.stream().limit(MOST_DESCRIBED).map(String::valueOf).collect(Collectors.joining(", "))
                        + (reads.size() > MOST_DESCRIBED ? ", …" : "")), List.copyOf(rows));
    }

    private boolean isFlagged(int from, int to) {
        return flaggedRead >= from && flaggedRead < to;
    }

    private boolean continues(int first, int next) {
        if (first < windows.size()) {
            return next < windows.size() && windows.get(next).equals(windows.get(first));
        }
        List<Integer> reads = call.reads();
        return Math.abs(reads.get(next) - reads.get(next - 1)) == 1
                && !reads.subList(first, next).contains(reads.get(next));
    }

    private Row<Translated> row(int from, int to) {
        Input input = call.input();
        boolean placed = from < windows.size();
        int window = placed ? windows.get(from) : 0;
        SortedMap<Integer, Cell> cells = new TreeMap<>();
        for (int at = window; placed && at < Math.min(window + input.m(), input.n()); at++) {
            cells.put(at, new Cell(margin + at, order == WindowOrder.ROLLING ? Parts.letter(input.text(), at)
                    : Parts.letter(input.pattern(), at - window), Ink.FAINT));
        }
        for (int read = from; read < to; read++) {
            int at = Math.max(-1, Math.min(input.n(), call.reads().get(read)));
            String badge = badge(cells.get(at), read + 1);
            if (at < 0 || at == input.n()) {
                cells.put(at, new Cell(margin + at, "?", Ink.FLAGGED, badge));
            } else if (placed && order != WindowOrder.ROLLING && at >= window && at < window + input.m()) {
                cells.put(at, new Cell(margin + at, Parts.letter(input.pattern(), at - window),
                        input.text().charAt(at) == input.pattern().charAt(at - window) ? Ink.GOOD : Ink.BAD, badge));
            } else {
                cells.put(at, new Cell(margin + at, Parts.letter(input.text(), at),
                        read == flaggedRead ? Ink.FLAGGED : Ink.HIGHLIGHT, badge));
            }
        }
        return new Row<>(placed ? Parts.number(window) : Parts.BLANK, List.copyOf(cells.values()),
                placed && call.reports(window) ? Parts.TICK : Parts.BLANK,
                isFlagged(from, to) || placed && flaggedWindow.equals(OptionalInt.of(window)));
    }

    /** The numbers of a cell's reads, for as many as fit. */
    private static String badge(Cell earlier, int number) {
        if (earlier == null || earlier.badge() == null) {
            return Integer.toString(number);
        }
        String both = earlier.badge() + "," + number;
        return both.length() <= BADGE_LENGTH ? both : earlier.badge().replaceFirst("\\D.*", "") + "+";
    }
}
