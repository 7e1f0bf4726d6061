package needle.support.answer;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.judge.Verdict;
import needle.search.Range;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Samples;
import needle.support.input.SuffixSorting;

/** What the two searches in a suffix array have in common. */
public final class Ranges {
    public static final Input MISSISSIPPI = SuffixSorting.sorted(Input.of("mississippi", "iss"));

    /** Its ranges are too far apart for one constant to be near them all. */
    static final Cases SAMPLE = Cases.of(MISSISSIPPI,
            Input.of("xcbbbbbaaaaaacdz", "aa"), Input.of("xcbbbbbaaaaaacdz", "bb"));

    private Ranges() {
    }

    /** The ranks of the suffixes that begin with the pattern. */
    public static Range range(Input input) {
        return range(input, input.m());
    }

    static Range range(Input input, int length) {
        int from = 0;
        int to = input.n();
        while (from < to && !begins(input, from, length)) {
            from++;
        }
        while (from < to && !begins(input, to - 1, length)) {
            to--;
        }
        return new Range(from, to);
    }

    private static boolean begins(Input input, int rank, int length) {
        int start = input.suffixes().start(rank);
        // The last character goes first, since in the large inputs it is the one that differs.
        return input.text().regionMatches(start + length - 1, input.pattern(), length - 1, 1)
                && input.text().regionMatches(start, input.pattern(), 0, length);
    }

    /** For a test of work: each end is off by one at most. Where an empty range lies is not known. */
    static boolean areNear(Answer expected, Answer actual) {
        return expected instanceof Answer.Ranks right && actual instanceof Answer.Ranks given
                && (Math.abs(right.from() - given.from()) <= 1 && Math.abs(right.to() - given.to()) <= 1
                        || right.to() - right.from() <= 1 && Math.abs(given.to() - given.from()) <= 1);
    }

    /** The mistakes of any binary search over suffixes. Each is taken away by one more character in the text. */
    static Optional<String> cause(Outcome failed, Probe probe) {
        Input input = failed.input();
        if (failed.expected().equals(new Answer.Ranks(0, 0)) && probe.passes(MISSISSIPPI)
                && probe.fails(Input.of("ac", "b")) && probe.fails(Input.of("ace", "d"))) {
            return Optional.of("empty-range");
        }
        if (failed.failure() != null || input.n() == 0 || input.text().chars().anyMatch(c -> c <= '!' || c >= 'z')) {
            return Optional.empty();
        }
        Input plain = Input.of("dbeac", "c");
        return Cause.when("half-open", () -> returnsClosedRanges(probe))
                .or(() -> Cause.when("greatest-suffix",
                        () -> probe.passes(plain) && probe.fails(plain.with("dbeac", "e"))))
                .or(() -> Cause.when("least-suffix",
                        () -> probe.passes(plain) && probe.fails(plain.with("dbeac", "a"))))
                .or(() -> Cause.when("ended-suffix", () -> misplacesEndedSuffix(input, probe)))
                .or(() -> Cause.when("interval-ends", () -> missesOnDistinctLetters(probe)));
    }

    private static boolean returnsClosedRanges(Probe probe) {
        return IntStream.rangeClosed(3, 9).allMatch(run -> probe.run(Input.of("a" + "b".repeat(run) + "c", "b"))
                .map(Outcome::actual).filter(answer -> answer.show(0).contains("[1, " + run + ")")).isPresent());
    }

    /** Here one character decides each comparison, so only the bounds can be wrong, unless nothing is ever found. */
    private static boolean missesOnDistinctLetters(Probe probe) {
        List<Outcome> outcomes = Stream.of("b", "c", "d", "e", "f")
                .flatMap(letter -> probe.run(Input.of("dbgeacf", letter)).stream()).toList();
        return outcomes.stream().anyMatch(outcome -> outcome.verdict() == Verdict.WRONG_ANSWER)
                && outcomes.stream().map(Outcome::actual).distinct().count() > 1
                && outcomes.stream().allMatch(outcome -> !(outcome.actual() instanceof Answer.Ranks)
                        || areNear(outcome.expected(), outcome.actual()));
    }

    /** A suffix ends inside the pattern, and all is well with texts whose last character is no part of it. */
    private static boolean misplacesEndedSuffix(Input input, Probe probe) {
        return IntStream.range(1, input.m()).anyMatch(k -> input.text().endsWith(input.pattern().substring(0, k)))
                && probe.passesAll(Stream.concat(Stream.of(input), Samples.SHORT_SEARCHES.inputs().stream()
                        .filter(each -> each.m() == 3 && each.pattern().startsWith("ab") && each.n() == 5))
                        .map(each -> each.withText(each.text() + "!")));
    }
}
