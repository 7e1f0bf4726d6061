package needle.support.explain;

import static needle.support.explain.Causes.when;

import java.util.List;
import java.util.Optional;
import needle.support.answer.Answer;
import needle.support.answer.Positions;
import needle.support.answer.Probe;
import needle.support.input.Input;

/** The {@link Causes} for which a search along the text reports the wrong positions. */
final class SearchCauses {
    private final Probe probe;
    private final Positions positions;
    private final Input input;

    SearchCauses(Probe probe, Positions positions) {
        this.probe = probe;
        this.positions = positions;
        this.input = positions.outcome().input();
    }

    static boolean isOnlyOutOfOrder(Positions positions) {
        return positions.reported().stream().sorted().toList().equals(positions.expected());
    }

    Optional<String> likeliest() {
        Optional<Integer> falseMatch = positions.firstFalse();
        if (falseMatch.isPresent()) {
            return when("not-found-value", this::hasOwnValueForNotFound);
        }
        return when("wrong-order", () -> isOnlyOutOfOrder(positions))
                .or(() -> positions.firstMissed().flatMap(this::ofMissedMatch));
    }

    private Optional<String> ofMissedMatch(int at) {
        return when("last-window", () -> skipsLastWindow(at))
                .or(() -> when("lost-overlaps", () -> losesOverlaps(at)))
                .or(() -> when("shifted-too-far", () -> jumpsOver(at)));
    }

    private boolean hasOwnValueForNotFound() {
        return positions.expected().isEmpty() && positions.outcome().actual() instanceof Answer.Single
                && probe.passes(input.with("bab", "a")) && probe.passes(input.with("bbabb", "a"))
                && reportedOn("bbb", "a").size() == 1 && reportedOn("ccccc", "ab").size() == 1;
    }

    private boolean skipsLastWindow(int missed) {
        String filler = String.valueOf(Alphabets.unusedLetter(input));
        return missed == input.n() - input.m() && probe.passes(input.withText(input.text() + filler))
                && !probe.passes(input.withText(filler.repeat(input.m() + 1) + input.pattern()));
    }

    private boolean losesOverlaps(int missed) {
        return positions.reported().stream().anyMatch(at -> at < missed && missed < at + input.m())
                && reportedOn("aaaaaa", "aa").equals(List.of(0, 2, 4))
                && reportedOn("abababab", "aba").equals(List.of(0, 4))
                && probe.passes(input.with("baa", "aa"));
    }

    /** The match is found when the search begins at it, and the search does not simply give up early. */
    private boolean jumpsOver(int missed) {
        if (input.hashing() != null || missed == 0) {
            return false;
        }
        String filler = String.valueOf(Alphabets.unusedLetter(input));
        return reportedOn(input.text().substring(missed), input.pattern()).contains(0)
                && !reportedOn(input.text() + filler.repeat(input.m()), input.pattern()).contains(missed)
                && findsLaterMatch(filler);
    }

    private boolean findsLaterMatch(String filler) {
        for (int gap = 0; gap <= input.m() + 2; gap++) {
            String text = input.text() + filler.repeat(gap) + input.pattern() + filler;
            if (reportedOn(text, input.pattern()).stream()
                    .anyMatch(at -> at > 0 && !positions.reported().contains(at))) {
                return true;
            }
        }
        return false;
    }

    private List<Integer> reportedOn(String text, String pattern) {
        return probe.run(input.with(text, pattern)).flatMap(Positions::of).map(Positions::reported).orElse(List.of());
    }
}
