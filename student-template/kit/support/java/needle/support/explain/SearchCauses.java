package needle.support.explain;

import static needle.support.answer.Cause.when;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.support.answer.Answer;
import needle.support.answer.Positions;
import needle.support.answer.Probe;
import needle.support.input.Input;
import needle.support.input.Samples;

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

    private boolean isOnlyOutOfOrder() {
        return positions.reported().stream().sorted().toList().equals(positions.expected());
    }

    Optional<String> likeliest() {
        Optional<Integer> falseMatch = positions.firstFalse();
        if (falseMatch.isPresent()) {
            return when("not-found-value", this::hasOwnValueForNotFound)
                    .or(() -> when("counts-from-one", () -> reportedOn("ccabdc", "abd").equals(List.of(3))
                            && reportedOn("cccccabc", "ab").equals(List.of(6))))
                    .or(() -> when("match-end", () -> Stream.of(List.of(5), List.of(6))
                            .anyMatch(reportedOn("ccabdec", "abde")::equals)))
                    .or(() -> when("positions-off", this::isOffByAConstant))
                    .or(() -> when("equal-hash-codes",
                            () -> !reportedOn("cBBc", "Aa").isEmpty() && probe.passes(input.with("cBCc", "Aa"))))
                    .or(() -> when("partial-comparison", () -> comparesOnlyAPart(falseMatch.get())))
                    .or(() -> when("assumed-match", () -> carriesTooMuchInto(falseMatch.get())));
        }
        return when("wrong-order", this::isOnlyOutOfOrder)
                .or(() -> when("repeated-match", () -> positions.reported().stream().distinct().toList()
                        .equals(positions.expected())))
                .or(() -> when("first-match", () -> positions.outcome().actual() instanceof Answer.Single
                        && reportedOn("cabccabc", "ab").equals(List.of(5)) && probe.passes(input.with("cabc", "ab"))))
                .or(() -> positions.firstMissed().flatMap(this::ofMissedMatch));
    }

    private Optional<String> ofMissedMatch(int at) {
        return when("last-window", () -> skipsLastWindow(at))
                .or(() -> when("zero-ends-search", () -> at == 0 && reportedOn("abccabcc", "ab").isEmpty()
                        && probe.passes(input.with("cabccabcc", "ab"))))
                .or(() -> when("first-window", () -> at == 0 && reportedOn("abccc", "ab").isEmpty()
                        && probe.passes(input.with("cabcc", "ab")) && probe.passes(input.with("ccabc", "ab"))))
                .or(() -> when("only-first-window", () -> at > 0 && findsOnlyAtTheStart()))
                .or(() -> when("only-one-match", () -> reportedOn("cabcccabcccabc", "ab").equals(List.of(1))
                        && positions.outcome().actual() instanceof Answer.Numbers))
                .or(() -> when("strings-by-identity", this::findsOnlyTheSameObject))
                .or(() -> when("lost-overlaps", () -> losesOverlaps(at)))
                .or(() -> when("shifted-too-far", () -> jumpsOver(at)));
    }

    /** A window that differs from the pattern at one end is reported, and one that differs all over is not. */
    private boolean comparesOnlyAPart(int at) {
        return at >= 0 && at <= input.n() - input.m() && probe.passes(input.with("xyzxyzxyz", "abc"))
                && probe.passes(input.with("xyzabcxyz", "abc"))
                && Stream.of("xbcxyz", "abxxyz").anyMatch(text -> reportedOn(text, "abc").contains(0));
    }

    /** The window is refused when the search begins at it, by a search that does look at its first window. */
    private boolean carriesTooMuchInto(int at) {
        return input.hashing() == null && at > 0 && at <= input.n() - input.m()
                && probe.passes(input.withText(input.text().substring(at)))
                && probe.passes(input.withText(input.pattern()))
                && probe.passes(input.with("xyzabcxyz", "abc"));
    }

    private boolean isOffByAConstant() {
        List<Integer> near = reportedOn("ccccabdc", "abd");
        return near.size() == 1 && near.get(0) != 4
                && reportedOn("cccccccccabdcc", "abd").equals(List.of(near.get(0) + 5));
    }

    /** A hash that is rolled wrongly looks the same, and has another cause. */
    private boolean findsOnlyAtTheStart() {
        return input.hashing() == null && probe.passes(input.with("abccc", "ab"))
                && Stream.of("c", "cc", "ccc", "cccc", "b")
                        .allMatch(lead -> probe.fails(input.with(lead + "abccc", "ab")));
    }

    private boolean findsOnlyTheSameObject() {
        String word = "abc";
        return probe.passes(input.with(word, word)) && probe.fails(input.with(word, new String(word)));
    }

    private boolean hasOwnValueForNotFound() {
        return positions.expected().isEmpty() && positions.outcome().actual() instanceof Answer.Single
                && probe.passes(input.with("bab", "a")) && probe.passes(input.with("bbabb", "a"))
                && reportedOn("bbb", "a").size() == 1 && reportedOn("ccccc", "ab").size() == 1;
    }

    private boolean skipsLastWindow(int missed) {
        String filler = String.valueOf(Alphabets.unusedLetter(input));
        return missed == input.n() - input.m() && probe.passes(input.withText(input.text() + filler))
                && (probe.fails(input.withText(filler.repeat(input.m() + 1) + input.pattern()))
                        || probe.passesAll(Samples.SHORT_SEARCHES.inputs().stream().filter(each -> each.n() == 4)
                                .map(each -> input.with(each.text() + "cc", each.pattern()))));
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
