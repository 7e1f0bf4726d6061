package needle.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import needle.judge.Drawing;
import needle.judge.Grid;
import needle.judge.Grid.Ink;
import needle.judge.Translated;
import needle.support.answer.Answer;
import needle.support.input.Input;
import needle.support.text.Show;

/**
 * The sorted suffixes, with what an answer says of them.
 *
 * @param student null to show the reference alone
 */
record SuffixPicture(Translated title, RecordedCall student, RecordedCall reference) {
    /** Rows shown of an array that is too long. */
    private static final int SPARE_ROWS = 2;

    /** The order that a suffix array gives, with the first two neighbours that break it. */
    Drawing<Translated> order() {
        Translated finding = Parts.BLANK;
        if (isWrong()) {
            int pair = MisorderedPair.find(student.outcome());
            finding = pair > 0 ? Parts.say("order.pair", pair - 1, pair) : Parts.say("order.entries");
        }
        return draw(finding, "order.legend", (call, heading) -> {
            SuffixGrid grid = suffixesOf(call);
            int pair = MisorderedPair.find(call.outcome());
            int shared = pair > 0 ? grid.sharedWithPrevious(pair) : 0;
            int wrong = pair > 0 ? -1 : Arrays.mismatch(grid.starts(), reference.outcome().actualNumbers());
            IntPredicate inPair = rank -> pair > 0 && (rank == pair - 1 || rank == pair);
            return grid.draw(heading, (rank, offset) -> {
                if (inPair.test(rank)) {
                    return offset < shared ? Ink.HIGHLIGHT : offset == shared ? Ink.FLAGGED : Ink.FAINT;
                }
                return pair < 0 && offset < grid.suffix(rank).length() && offset <= decidingOffset(grid, rank)
                        ? Ink.HIGHLIGHT : Ink.FAINT;
            }, rank -> Parts.say("start", Integer.toString(grid.starts()[rank])), inPair.or(rank -> rank == wrong));
        });
    }

    /** As many letters of each suffix as an LCP array says that it shares with the one above. */
    Drawing<Translated> commonPrefixes() {
        int[] right = reference.outcome().actualNumbers();
        int wrong = isWrong() ? Arrays.mismatch(right, student.outcome().actualNumbers()) : -1;
        boolean inArray = wrong >= 0 && wrong < right.length;
        SuffixGrid grid = sorted();
        return draw(inArray ? Parts.say("lcp.wrong", wrong, right[wrong]) : Parts.BLANK, "lcp.legend",
                (call, heading) -> {
                    int[] lengths = call.outcome().actualNumbers();
                    return grid.draw(heading, (rank, offset) -> {
                        boolean claimed = rank < lengths.length && offset < lengths[rank];
                        return claimed == offset < right[rank] ? claimed ? Ink.HIGHLIGHT : Ink.FAINT
                                : rank == wrong ? Ink.FLAGGED : Ink.BAD;
                    }, rank -> Translated.same(rank < lengths.length ? "lcp = " + lengths[rank] : "?"),
                            rank -> rank == wrong);
                });
    }

    /** The ranks that are left after each letter of the pattern, and those that the answer names in the end. */
    Drawing<Translated> ranges() {
        Input input = reference.input();
        // The first letter after which the two ranges differ, and the first rank in which they do.
        int wrong = IntStream.range(0, isWrong() ? input.m() * input.n() : 0)
                .filter(i -> holds(student, i % input.n(), i / input.n())
                        != holds(reference, i % input.n(), i / input.n()))
                .findFirst().orElse(-1);
        int wrongRank = wrong < 0 ? -1 : wrong % input.n();
        int wrongOffset = wrong < 0 ? -1 : wrong / input.n();
        Translated finding = wrong < 0 ? Parts.BLANK
                : Parts.say(holds(reference, wrongRank, wrongOffset) ? "range.missed" : "range.false", wrongRank,
                        Show.string(input.pattern().substring(0, wrongOffset + 1)));
        SuffixGrid grid = sorted();
        return draw(finding, "range.legend", (call, heading) -> grid.draw(heading, (rank, offset) -> {
            boolean held = offset < input.m() && holds(call, rank, offset);
            if (offset < input.m() && held != holds(reference, rank, offset)) {
                return rank == wrongRank && offset == wrongOffset ? Ink.FLAGGED : Ink.BAD;
            }
            return !held ? Ink.FAINT : holds(call, rank, input.m() - 1) ? Ink.GOOD : Ink.HIGHLIGHT;
        }, rank -> Parts.say(holds(call, rank, input.m() - 1) ? "start.found" : "start",
                Integer.toString(grid.starts()[rank])), rank -> rank == wrongRank));
    }

    /** Whether the call has this rank in its range after the letter at this offset. */
    private static boolean holds(RecordedCall call, int rank, int offset) {
        Input input = call.input();
        int start = input.suffixes().start(rank);
        if (call.answer() instanceof Answer.Sequence ranges) {
            return offset < ranges.items().size() && contains(ranges.items().get(offset), rank);
        } else if (offset < input.m() - 1) {
            // The answer tells only of the last range, so the earlier ones are shown as they are.
            return input.text().regionMatches(start, input.pattern(), 0, offset + 1);
        }
        return contains(call.answer(), rank) || call.reports(start);
    }

    private static boolean contains(Answer answer, int rank) {
        return answer instanceof Answer.Ranks range && rank >= range.from() && rank < range.to();
    }

    private Drawing<Translated> draw(Translated finding, String legend,
            BiFunction<RecordedCall, Translated, Grid<Translated>> side) {
        List<Grid<Translated>> grids = new ArrayList<>();
        Translated said = finding;
        if (student != null && student.answer() == null) {
            said = Parts.say("yours", student.result());
        } else if (student != null) {
            grids.add(side.apply(student, Parts.say("yours", student.result())));
        }
        grids.add(side.apply(reference, student == null ? Parts.BLANK : Parts.say("theirs", reference.result())));
        return new Drawing<>(title, said, Parts.say(legend), List.copyOf(grids), null);
    }

    private boolean isWrong() {
        return student != null && student.answer() != null && !student.outcome().passed();
    }

    private SuffixGrid sorted() {
        return new SuffixGrid(reference.input(), reference.input().suffixes().array());
    }

    private static SuffixGrid suffixesOf(RecordedCall call) {
        return new SuffixGrid(call.input(),
                IntStream.of(call.outcome().actualNumbers()).limit(call.input().n() + SPARE_ROWS).toArray());
    }

    /** The last letter of a suffix that it takes to tell it from both its neighbours. */
    private static int decidingOffset(SuffixGrid grid, int rank) {
        return Math.max(rank == 0 ? 0 : grid.sharedWithPrevious(rank),
                rank + 1 == grid.starts().length ? 0 : grid.sharedWithPrevious(rank + 1));
    }
}
