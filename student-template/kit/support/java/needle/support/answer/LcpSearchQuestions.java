package needle.support.answer;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/** The query of the search with the LCP array, alone and after other calls. */
public final class LcpSearchQuestions {
    public static final Question RANGE = range("new LcpSearch(%1$s, sa, lcp).range(%2$s)");
    public static final Question REPEATED_RANGE =
            range("s = new LcpSearch(%1$s, sa, lcp); s.range(\"ab\"); s.range(\"b\"); s.range(%2$s)");
    public static final Question RANGE_BESIDE_ANOTHER =
            range("s = new LcpSearch(%1$s, sa, lcp); new LcpSearch(\"abbab\", sa2, lcp2); s.range(%2$s)");

    /** A mistake that shows only from this length on is not in how the minima are taken. */
    private static final int LONG_PATTERN = 50;

    private LcpSearchQuestions() {
    }

    private static Question range(String template) {
        return new Question(Kind.RANKS, template, Ranges::range, Ranges.MISSISSIPPI).withSample(Ranges.SAMPLE)
                .withMistakes(Mistakes.of(LcpSearchQuestions::cause)
                        .tolerating(outcome -> Ranges.areNear(outcome.expected(), outcome.actual())));
    }

    /** When all letters differ, every entry of the LCP array is 0, and it cannot be misread. */
    private static Optional<String> cause(Outcome failed, Probe probe) {
        return Ranges.cause(failed, probe).or(() -> Cause.when("lcp-minima", () -> failed.failure() == null
                && Arrays.stream(failed.input().suffixes().lcp()).anyMatch(length -> length > 0)
                && failed.input().m() < LONG_PATTERN
                && probe.passesAll(Stream.of("a", "be", "c", "dbe", "ec", "f").map(each -> Input.of("dbeac", each)))));
    }
}
