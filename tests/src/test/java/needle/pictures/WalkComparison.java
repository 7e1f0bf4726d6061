package needle.pictures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import needle.support.answer.Answer;
import needle.support.input.Input;

/**
 * Follows a student's reads through the windows that the reference visits, to the first that fits none of them. Within
 * a window any order will do, and any character may be read again. A window may be left, or passed over, once the
 * characters read so far decide it and its stop character is known.
 */
final class WalkComparison {
    private final WindowOrder order;
    private final Input input;
    private final List<Integer> reads;
    private final List<Integer> referenceReads;
    private final List<Integer> referenceWindows;
    private final List<Integer> visited;
    private final Set<State> tried = new HashSet<>();
    private List<Integer> followed = List.of();
    private final Departure departure;

    /** How two walks part. */
    enum Kind {
        NONE,
        /** The reads tell nothing, since the text was copied or the windows are unknown. */
        UNKNOWN,
        OUTSIDE_TEXT, STEP_BACK, OTHER_WINDOW, STRAY_READ, MISSED_WINDOW
    }

    /**
     * Where they part.
     *
     * @param read the index of the student's first read that does not fit; the number of reads if all do
     * @param window where the reference has the pattern by then; empty if it has finished
     */
    record Departure(Kind kind, int read, OptionalInt window) {
        boolean exists() {
            return kind != Kind.NONE && kind != Kind.UNKNOWN;
        }

        boolean isARead() {
            return exists() && kind != Kind.MISSED_WINDOW;
        }
    }

    /** Before a read: the index of a visited window, and a bit for each of its positions that was read there. */
    private record State(int read, int window, long seen) {
    }

    /** The text is shorter than a long has bits. */
    WalkComparison(WindowOrder order, RecordedCall student, RecordedCall reference) {
        this.order = order;
        input = student.input();
        reads = student.reads();
        referenceReads = reference.reads();
        referenceWindows = order.windows(input, referenceReads);
        visited = referenceWindows.stream().distinct().toList();
        if (student.copied() || order == WindowOrder.UNKNOWN) {
            departure = new Departure(Kind.UNKNOWN, 0, OptionalInt.empty());
            return;
        }
        if (order == WindowOrder.SINGLE_PASS || order == WindowOrder.ROLLING) {
            followPass();
        } else if (!visited.isEmpty()) {
            follow(new State(0, 0, 0), new ArrayList<>());
        }
        Departure first = firstDeparture();
        // An indexOf that takes the first of all matches reads on after the reference has finished.
        boolean harmless = first.kind == Kind.STRAY_READ && first.window.isEmpty() && student.outcome().passed()
                && student.answer() instanceof Answer.Single;
        departure = harmless ? new Departure(Kind.NONE, first.read, first.window)
                : first.exists() ? inOwnWindows(first) : first;
    }

    Departure departure() {
        return departure;
    }

    /** The start of the window for each of the student's reads, as far as it is known. */
    List<Integer> windows() {
        return followed;
    }

    private void followPass() {
        int furthest = -1;
        int count = 0;
        for (int at : reads) {
            boolean inOrder = order == WindowOrder.ROLLING || at == furthest || at == furthest + 1;
            if (!inText(at) || !inOrder) {
                break;
            }
            furthest = Math.max(furthest, at);
            count++;
        }
        followed = order.windows(input, reads.subList(0, count));
    }

    /** A read that is repeated may belong to this window or the next, so both are tried. The longest fit is kept. */
    private void follow(State state, List<Integer> path) {
        if (path.size() > followed.size()) {
            followed = List.copyOf(path);
        }
        if (followed.size() == reads.size() || !inText(reads.get(state.read)) || !tried.add(state)) {
            return;
        }
        int at = reads.get(state.read);
        List<State> moves = new ArrayList<>();
        for (int k = state.window; k < visited.size(); k++) {
            long seen = k == state.window ? state.seen : 0;
            if (mayRead(visited.get(k), seen, at)) {
                // While the walks are the same, so should their pictures be.
                boolean asReference = state.read < referenceReads.size() && at == referenceReads.get(state.read)
                        && visited.get(k).equals(referenceWindows.get(state.read));
                moves.add(asReference ? 0 : moves.size(), new State(state.read + 1, k, seen | 1L << at));
            }
            if (!mayLeave(visited.get(k), state.read)) {
                break;
            }
        }
        for (State move : moves) {
            path.add(visited.get(move.window));
            follow(move, path);
            path.remove(path.size() - 1);
        }
    }

    private boolean mayRead(int window, long seen, int at) {
        int stop = order.stopOf(window, input);
        return at == stop || (seen & 1L << at) != 0 || at >= window && at < window + input.m()
                && positions(window).noneMatch(each -> each != stop && (seen & 1L << each) != 0
                        && differs(window, each));
    }

    private boolean mayLeave(int window, int count) {
        int stop = order.stopOf(window, input);
        return isDecided(window, count) && (!inText(stop) || reads.subList(0, count).contains(stop));
    }

    /** Whether this many first reads show that the window is a match, or that it is none. */
    private boolean isDecided(int window, int count) {
        List<Integer> known = reads.subList(0, count);
        return window + input.m() > input.n() || positions(window).allMatch(known::contains)
                || positions(window).anyMatch(at -> known.contains(at) && differs(window, at));
    }

    private Departure firstDeparture() {
        int count = followed.size();
        int last = count == 0 ? 0 : followed.get(count - 1);
        IntStream ahead = visited.stream().mapToInt(Integer::intValue).filter(window -> window >= last);
        if (count == reads.size()) {
            OptionalInt missed = ahead.filter(window -> !isDecided(window, count)).findFirst();
            return new Departure(missed.isPresent() ? Kind.MISSED_WINDOW : Kind.NONE, count, missed);
        }
        OptionalInt due = ahead.filter(window -> window > last || !mayLeave(window, count)).findFirst();
        if (!inText(reads.get(count))) {
            return new Departure(Kind.OUTSIDE_TEXT, count, OptionalInt.empty());
        }
        boolean back = order == WindowOrder.SINGLE_PASS && count > 0 && reads.get(count) < reads.get(count - 1);
        return new Departure(back ? Kind.STEP_BACK : Kind.STRAY_READ, count, due);
    }

    /**
     * The first reads of a wrong window may pass for the right one in another order. If the reads show the student's
     * own windows, those are drawn, and the first wrong one is the departure.
     */
    private Departure inOwnWindows(Departure byReads) {
        Optional<List<Integer>> own = WindowOrder.recognise(input, reads.stream().takeWhile(this::inText).toList());
        if (own.isEmpty() || order == WindowOrder.ROLLING) {
            return byReads;
        }
        followed = own.get();
        List<Integer> windows = followed.stream().distinct().toList();
        return IntStream.range(0, order == WindowOrder.SINGLE_PASS ? 0 : Math.min(windows.size(), visited.size()))
                .filter(i -> !windows.get(i).equals(visited.get(i)))
                .mapToObj(i -> new Departure(Kind.OTHER_WINDOW, followed.indexOf(windows.get(i)),
                        OptionalInt.of(visited.get(i))))
                .findFirst().orElse(byReads);
    }

    private IntStream positions(int window) {
        return IntStream.range(window, window + input.m());
    }

    private boolean differs(int window, int at) {
        return input.text().charAt(at) != input.pattern().charAt(at - window);
    }

    private boolean inText(int position) {
        return position >= 0 && position < input.n();
    }
}
