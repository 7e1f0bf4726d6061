package needle.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.support.input.Input;

/** How a reference reads, which tells from a record of its reads where the pattern lay at each of them. */
enum WindowOrder {
    LEFT_TO_RIGHT,
    /** Then the stop character, which follows the window. */
    LEFT_TO_RIGHT_AND_NEXT,
    /** The stop character is the window's last. */
    RIGHT_TO_LEFT,
    /** Each character once, and never backwards. */
    SINGLE_PASS,
    /** Characters are read as they enter and leave the window, and not only to be compared. */
    ROLLING,
    /** A problem that this package does not know. Its reads are shown without the pattern. */
    UNKNOWN;

    /** The start of the window for each read; none if that is unknown. */
    List<Integer> windows(Input input, List<Integer> reads) {
        return switch (this) {
            case LEFT_TO_RIGHT, LEFT_TO_RIGHT_AND_NEXT -> leftToRight(input, reads);
            case RIGHT_TO_LEFT, ROLLING -> endingAtFurthestRead(input, reads);
            case SINGLE_PASS -> reads.stream().map(at -> at - matchedBefore(input, at)).toList();
            case UNKNOWN -> List.of();
        };
    }

    /** The windows of reads that keep to one of the plain orders throughout, as a wrong shift leaves them. */
    static Optional<List<Integer>> recognise(Input input, List<Integer> reads) {
        return Stream.of(LEFT_TO_RIGHT, LEFT_TO_RIGHT_AND_NEXT, RIGHT_TO_LEFT)
                .filter(order -> order.explains(input, reads)).findFirst().map(order -> order.windows(input, reads));
    }

    /** The position whose character decides the shift; -1 if none does. */
    int stopOf(int window, Input input) {
        return switch (this) {
            case LEFT_TO_RIGHT_AND_NEXT -> window + input.m();
            case RIGHT_TO_LEFT -> window + input.m() - 1;
            default -> -1;
        };
    }

    private boolean explains(Input input, List<Integer> reads) {
        List<Integer> windows = windows(input, reads);
        int from = 0;
        while (from < reads.size()) {
            int window = windows.get(from);
            int to = windows.lastIndexOf(window) + 1;
            boolean movesOn = (from == 0 || window > windows.get(from - 1)) && window + input.m() <= input.n();
            if (!movesOn || !reads.subList(from, to).stream().distinct().toList().equals(readsOf(window, input))) {
                return false;
            }
            from = to;
        }
        return true;
    }

    /** Up to the first mismatch, and then the stop character. */
    private List<Integer> readsOf(int window, Input input) {
        List<Integer> reads = new ArrayList<>();
        boolean agrees = true;
        for (int i = 0; i < input.m() && agrees; i++) {
            int offset = this == RIGHT_TO_LEFT ? input.m() - 1 - i : i;
            reads.add(window + offset);
            agrees = input.text().charAt(window + offset) == input.pattern().charAt(offset);
        }
        if (this == LEFT_TO_RIGHT_AND_NEXT && stopOf(window, input) < input.n()) {
            reads.add(stopOf(window, input));
        }
        return reads;
    }

    private List<Integer> leftToRight(Input input, List<Integer> reads) {
        List<Integer> windows = new ArrayList<>();
        int window = 0;
        boolean comparing = true;
        boolean stopIsDue = stopOf(0, input) >= 0;
        for (int at : reads) {
            if (!comparing && stopIsDue) {
                stopIsDue = false;
            } else {
                window = comparing ? window : at;
                stopIsDue = stopOf(window, input) >= 0;
                comparing = at >= window && at + 1 < window + input.m()
                        && input.text().charAt(at) == input.pattern().charAt(at - window);
            }
            windows.add(window);
        }
        return windows;
    }

    private static List<Integer> endingAtFurthestRead(Input input, List<Integer> reads) {
        List<Integer> windows = new ArrayList<>();
        int window = 0;
        for (int at : reads) {
            window = Math.max(window, at - input.m() + 1);
            windows.add(window);
        }
        return windows;
    }

    private static int matchedBefore(Input input, int position) {
        int length = Math.min(input.m() - 1, position);
        while (length > 0 && !input.text().regionMatches(position - length, input.pattern(), 0, length)) {
            length--;
        }
        return length;
    }
}
