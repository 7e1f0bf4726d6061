package needle.support.explain;

import static needle.support.answer.Cause.when;

import java.util.Optional;
import java.util.regex.Pattern;
import needle.support.answer.Outcome;
import needle.support.answer.Probe;
import needle.support.answer.Question;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/** The {@link Causes} of an index out of bounds. The exception's message gives the index or the length. */
record IndexCauses(Question question, Probe probe, Outcome failed) {
    private static final Pattern NEGATIVE = Pattern.compile("[ :\\[]-\\d");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    /** Makes the text's length unlike any other number in the message. */
    private static final int PADDING = 20;

    Optional<String> likeliest() {
        Input input = failed.input();
        if (!failed.exception().contains("OutOfBounds")) {
            return Optional.empty();
        }
        if (NEGATIVE.matcher(failed.exception()).find()) {
            return when("negative-index", () -> question.kind() != Kind.MATCHES || input.m() <= input.n());
        }
        if (!question.takesText()) {
            return when("past-the-pattern", () -> names(failed, input.m()));
        }
        String filler = String.valueOf(Alphabets.unusedLetter(input)).repeat(PADDING);
        if (question.kind() == Kind.MATCHES && probe.run(input.withText(filler + input.text() + filler))
                .flatMap(this::ofLongerText).equals(Optional.of("past-the-pattern"))) {
            return Optional.of("past-the-pattern");
        }
        for (int padding = PADDING; padding <= PADDING + Math.min(input.m(), PADDING) + 1; padding++) {
            Input longer = input.withText(String.valueOf(Alphabets.unusedLetter(input)).repeat(padding) + input.text());
            Optional<String> hint = probe.run(longer).flatMap(this::ofLongerText);
            if (hint.isPresent()) {
                return hint;
            }
        }
        return when("short-suffix", () -> question.takes("sa") && isOfAString(failed) && input.m() != input.n()
                && !names(failed, input.m()));
    }

    private Optional<String> ofLongerText(Outcome outcome) {
        if (!outcome.exception().contains("OutOfBounds") || NEGATIVE.matcher(outcome.exception()).find()) {
            return Optional.empty();
        }
        if (names(outcome, outcome.input().n())) {
            return Optional.of(!question.takes("sa") && question.kind() != Kind.SUFFIX_ORDER ? "past-the-text"
                    : isOfAString(outcome) ? "short-suffix" : "past-the-array");
        }
        return when("past-the-pattern", () -> outcome.input().m() > 0 && names(outcome, outcome.input().m()));
    }

    private static boolean isOfAString(Outcome outcome) {
        return outcome.exception().contains("StringIndex");
    }

    private static boolean names(Outcome outcome, int number) {
        return NUMBER.matcher(outcome.exception()).results().anyMatch(each -> each.group().equals("" + number));
    }
}
