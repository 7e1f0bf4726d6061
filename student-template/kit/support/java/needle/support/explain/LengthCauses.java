package needle.support.explain;

import static needle.support.answer.Cause.when;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.support.answer.Probe;
import needle.support.answer.Question;
import needle.support.input.Input;

/** The {@link Causes} that lie in the lengths of the text and the pattern. */
record LengthCauses(Question question, Probe probe, Input input) {
    Optional<String> likeliest() {
        if (input.m() == 0) {
            return input.n() > 1 || !probe.passesAll(Stream.of("aa", "ba", "banana").map(input::withText))
                    ? Optional.empty() : Optional.of(input.n() == 0 ? "empty-text" : "one-character-text");
        }
        return when("long-pattern", this::failsOnlyWhileTextIsShorter)
                .or(() -> when("empty-text", () -> input.n() == 0 && question.takesText()
                        && probe.passes(input.withText(filler())) && probe.passes(input.withText(input.pattern()))))
                .or(() -> when("equal-lengths", this::failsOnlyOnTheWholeText))
                .or(() -> when("one-character-pattern", this::failsOnlyOnOneCharacter));
    }

    private String filler() {
        return String.valueOf(Alphabets.unusedLetter(input));
    }

    private boolean failsOnlyWhileTextIsShorter() {
        if (!question.takesText() || input.m() <= input.n()) {
            return false;
        }
        String padding = filler().repeat(input.m() - input.n());
        // Padding in front leaves a search that runs off the end of any text still running off it.
        return !question.takes("sa") && probe.passes(input.withText(input.text() + padding))
                && probe.passes(input.withText(padding + input.text()))
                && probe.fails(input.with(input.text() + "a", input.pattern() + "a"));
    }

    private boolean failsOnlyOnTheWholeText() {
        return input.text().equals(input.pattern()) && !question.takes("sa")
                && probe.passesAll(IntStream.rangeClosed(1, input.m() + 2).mapToObj(filler()::repeat)
                        .flatMap(pad -> Stream.of(pad + input.text(), input.text() + pad)).map(input::withText))
                && probe.fails(input.with("abc", "abc"));
    }

    private boolean failsOnlyOnOneCharacter() {
        boolean search = question.takesText();
        return input.m() == 1 && probe.passesAll(Stream.of("ab", "ba", "aa", "cc", "cab", "abc")
                .map(pattern -> input.with(search ? "abaacab" : "", pattern)))
                && probe.fails(input.with(search ? "abc" : "", "b"))
                && (!search || probe.passesAll(Stream.of("cbcc", "accc", "ccbb", "ccac")
                        .map(text -> input.with(text, "ab"))));
    }
}
