package needle.support.answer;

import java.util.Arrays;
import java.util.stream.IntStream;
import needle.support.input.Input;

/**
 * Whether wrong positions still show that the search was done. They may be in any order, be off by one or name the end
 * of a match; they may lack overlapping matches and the first and last windows; and "not found" may have any value.
 */
final class RoughMatches {
    private RoughMatches() {
    }

    static boolean showSearch(Outcome outcome) {
        Input input = outcome.input();
        IntStream offsets = IntStream.of(0, 1, -1, input.m() - 1, input.m());
        if (outcome.expected() instanceof Answer.Single first) {
            return outcome.actual() instanceof Answer.Single given
                    && (first.value() == -1 || first.value() == input.n() - input.m()
                            || offsets.anyMatch(by -> input.text().startsWith(input.pattern(), given.value() - by)));
        }
        int[] reported = Arrays.stream(outcome.actualNumbers()).filter(at -> at != -1).sorted().toArray();
        return offsets.anyMatch(by -> cover(Variant.plus(reported, -by), outcome.expectedNumbers(), input));
    }

    /** All that is reported is a match, and every inner match overlaps one that is reported. */
    private static boolean cover(int[] reported, int[] matches, Input input) {
        return Arrays.stream(reported).allMatch(at -> Arrays.binarySearch(matches, at) >= 0)
                && Arrays.stream(matches).filter(at -> at > 0 && at < input.n() - input.m()).allMatch(at -> {
                    int found = Arrays.binarySearch(reported, at - input.m() + 1);
                    int nearest = found < 0 ? -found - 1 : found;
                    return nearest < reported.length && reported[nearest] < at + input.m();
                });
    }
}
