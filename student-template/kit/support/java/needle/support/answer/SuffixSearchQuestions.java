package needle.support.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import needle.search.Range;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/** The methods of the search in a suffix array. */
public final class SuffixSearchQuestions {
    public static final Question NARROW =
            new Question(Kind.RANKS, "narrow(%1$s, sa, %2$s)", SuffixSearchQuestions::narrowing, Ranges.MISSISSIPPI)
                    .withSample(Ranges.SAMPLE)
                    .withMistakes(Mistakes.of(SuffixSearchQuestions::ofRanges)
                            .tolerating(SuffixSearchQuestions::hasNearRanges));
    public static final Question FIND_ALL = findAll("findAll(%1$s, sa, %2$s)");
    public static final Question REPEATED_FIND_ALL =
            findAll("findAll(%1$s, sa, \"a\"); findAll(%1$s, sa, \"b\"); findAll(%1$s, sa, %2$s)");

    private SuffixSearchQuestions() {
    }

    public static List<Range> narrowing(Input input) {
        List<Range> ranges = new ArrayList<>();
        for (int length = 1; length <= input.m(); length++) {
            ranges.add(Ranges.range(input, length));
        }
        return ranges;
    }

    private static Question findAll(String template) {
        return new Question(Kind.SORTED_MATCHES, template, SearchQuestions::matches, Ranges.MISSISSIPPI)
                .withSample(Ranges.SAMPLE)
                .withMistakes(Mistakes.of(SuffixSearchQuestions::ofMatches,
                        new Variant("counts-from-one",
                                input -> SearchQuestions.matches(input).stream().map(at -> at + 1).toList()),
                        new Variant("ranks-not-positions",
                                input -> IntStream.range(Ranges.range(input).from(), Ranges.range(input).to())
                                        .toArray()))
                        .tolerating(SuffixSearchQuestions::hasMostMatches));
    }

    private static Optional<String> ofRanges(Outcome failed, Probe probe) {
        List<Answer> right = items(failed.expected());
        List<Answer> given = items(failed.actual());
        return Cause.when("all-ranges", () -> failed.failure() == null && given.size() < right.size()
                && right.subList(0, given.size()).equals(given) && probe.passes(Ranges.MISSISSIPPI))
                .or(() -> Ranges.cause(failed, probe));
    }

    private static Optional<String> ofMatches(Outcome failed, Probe probe) {
        return Cause.when("wrong-order", () -> failed.failure() == null && failed.actualNumbers().length > 1
                && Arrays.equals(Arrays.stream(failed.actualNumbers()).sorted().toArray(), failed.expectedNumbers()))
                .or(() -> Ranges.cause(failed, probe));
    }

    /** The list may stop where the ranges turn empty. */
    private static boolean hasNearRanges(Outcome outcome) {
        List<Answer> right = items(outcome.expected());
        List<Answer> given = items(outcome.actual());
        return IntStream.range(0, right.size())
                .allMatch(k -> Ranges.areNear(right.get(k), k < given.size() ? given.get(k) : new Answer.Ranks(0, 0)));
    }

    /** In any order, and perhaps without the suffix at one end of the range. */
    private static boolean hasMostMatches(Outcome outcome) {
        int[] right = outcome.expectedNumbers();
        int[] given = Arrays.stream(outcome.actualNumbers()).filter(at -> at != -1).distinct().toArray();
        return given.length >= right.length - 1
                && Arrays.stream(given).allMatch(at -> Arrays.binarySearch(right, at) >= 0);
    }

    private static List<Answer> items(Answer answer) {
        return answer instanceof Answer.Sequence sequence ? sequence.items() : List.of();
    }
}
