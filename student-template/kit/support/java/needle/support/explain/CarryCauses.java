package needle.support.explain;

import static needle.support.answer.Cause.when;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.support.answer.Outcome;
import needle.support.answer.Probe;
import needle.support.answer.Question;
import needle.support.input.Input;
import needle.support.input.Words;

/** The {@link Causes} of a wrong array whose entries are worked out from earlier ones: LCP, and suffix lengths. */
record CarryCauses(Question question, Probe probe, Outcome failed) {
    Optional<String> likeliest() {
        return when("inverse-array", () -> question.takes("sa") && !question.takesPattern() && needsOwnInverse())
                .or(() -> when("twin-entry",
                        () -> question.call(failed.input()).startsWith("suffixLengths(") && failsOnlyInsideCopies()));
    }

    /** Where the suffix array is its own inverse, a rank cannot be mistaken for a position. */
    private boolean needsOwnInverse() {
        return !isOwnInverse(failed.input()) && probe.fails(Input.ofText("bca")) && probe.passesAll(
                Words.all("abc", 2, 5).stream().map(Input::ofText).filter(CarryCauses::isOwnInverse));
    }

    private static boolean isOwnInverse(Input input) {
        int[] starts = input.suffixes().array();
        return IntStream.range(0, starts.length).allMatch(rank -> starts[starts[rank]] == rank);
    }

    /** The table is filled from the right, so its last wrong entry is the first mistake. */
    private boolean failsOnlyInsideCopies() {
        int[] lengths = failed.expectedNumbers();
        return Arrays.stream(failed.wrongEntries()).max().stream()
                .anyMatch(i -> IntStream.range(i + 1, lengths.length - 1).anyMatch(end -> end - lengths[end] < i))
                && probe.passesAll(Stream.of("abcd", "abaca", "bacada").map(Input::ofPattern));
    }
}
