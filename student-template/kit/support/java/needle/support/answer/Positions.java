package needle.support.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The expected and the reported matches of a search. An answer of -1 reports none. */
public record Positions(Outcome outcome, List<Integer> expected, List<Integer> reported) {
    /** Empty if the call gave no positions at all. */
    public static Optional<Positions> of(Outcome outcome) {
        return list(outcome.actual())
                .map(reported -> new Positions(outcome, list(outcome.expected()).orElseThrow(), reported));
    }

    private static Optional<List<Integer>> list(Answer answer) {
        if (answer instanceof Answer.Single single) {
            return Optional.of(single.value() == -1 ? List.of() : List.of(single.value()));
        }
        return answer instanceof Answer.Numbers numbers
                ? Optional.of(Arrays.stream(numbers.values()).boxed().toList()) : Optional.empty();
    }

    public Optional<Integer> firstFalse() {
        return reported.stream().filter(at -> !outcome.input().text().startsWith(outcome.input().pattern(), at))
                .findFirst();
    }

    public Optional<Integer> firstMissed() {
        Set<Integer> found = Set.copyOf(reported);
        return expected.stream().filter(at -> !found.contains(at)).findFirst();
    }
}
