package needle.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import needle.judge.Drawing;
import needle.judge.Grid;
import needle.judge.Grid.Cell;
import needle.judge.Grid.Ink;
import needle.judge.Grid.Row;
import needle.judge.Translated;
import needle.support.answer.Outcome;
import needle.support.text.Show;

/** The first two neighbours in a suffix array that are out of order, for a text too long to draw all its suffixes. */
final class MisorderedPair {
    /** Letters shown on each side of the one that decides. */
    private static final int CONTEXT = 6;

    private MisorderedPair() {
    }

    /** The later rank of the pair, or -1. An array that does not even list each suffix once has no such pair. */
    static int find(Outcome outcome) {
        int[] starts = outcome.actualNumbers();
        int n = outcome.input().n();
        int[] ranks = new int[n];
        IntStream.range(0, n).forEach(rank -> ranks[outcome.input().suffixes().start(rank)] = rank);
        boolean listsAll = Arrays.equals(IntStream.of(starts).sorted().toArray(), IntStream.range(0, n).toArray());
        return IntStream.range(1, listsAll ? n : 0).filter(rank -> ranks[starts[rank - 1]] > ranks[starts[rank]])
                .findFirst().orElse(-1);
    }

    static Optional<Drawing<Translated>> draw(Translated title, Outcome outcome) {
        int pair = find(outcome);
        if (pair < 0) {
            return Optional.empty();
        }
        int[] starts = Arrays.copyOfRange(outcome.actualNumbers(), pair - 1, pair + 1);
        List<String> suffixes = IntStream.of(starts).mapToObj(outcome.input().text()::substring).toList();
        int shared = SuffixGrid.shared(suffixes.get(0), suffixes.get(1));
        List<Row<Translated>> rows = IntStream.range(0, 2).mapToObj(i -> new Row<>(Parts.number(pair - 1 + i),
                cells(suffixes.get(i), shared), Parts.say("start", Integer.toString(starts[i])), true)).toList();
        return Optional.of(new Drawing<>(title, Parts.say("order.pair", pair - 1, pair),
                Parts.say("order.shared", shared),
                List.of(new Grid<>(Parts.BLANK, Translated.same(Show.string(suffixes.get(0)) + " > "
                        + Show.string(suffixes.get(1))), rows)), null));
    }

    private static List<Cell> cells(String suffix, int shared) {
        int from = Math.max(0, shared - CONTEXT);
        List<Cell> cells = new ArrayList<>();
        for (int at = from; at <= Math.max(shared, Math.min(shared + CONTEXT, suffix.length() - 1)); at++) {
            boolean cut = at == from && from > 0 || at == shared + CONTEXT;
            cells.add(new Cell(at - from, cut ? "…" : at == suffix.length() ? "" : Parts.letter(suffix, at),
                    at < shared ? Ink.HIGHLIGHT : at == shared ? Ink.FLAGGED : Ink.FAINT));
        }
        return List.copyOf(cells);
    }
}
