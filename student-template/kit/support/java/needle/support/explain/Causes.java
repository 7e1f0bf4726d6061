package needle.support.explain;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import needle.support.answer.Answer;
import needle.support.answer.Outcome;
import needle.support.answer.Positions;
import needle.support.answer.Probe;
import needle.support.answer.Question;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/**
 * Names the likely cause of a wrong answer or a crash. No hint is better than a wrong one, so each cause is put to an
 * experiment: take it away, and the solution must pass.
 */
final class Causes {
    private static final int LATIN_LETTERS = 26;
    private static final Pattern NEGATIVE_INDEX = Pattern.compile("OutOfBoundsException: .*[ :]-\\d");

    private final Question question;
    private final Probe probe;
    private final Outcome failed;
    private final Input input;

    Causes(Question question, Probe probe, Outcome failed) {
        this.question = question;
        this.probe = probe;
        this.failed = failed;
        this.input = failed.input();
    }

    /** The id of a hint. */
    Optional<String> likeliest() {
        return (input.hashing() == null ? ofCharacters() : Optional.<String>empty())
                .or(() -> question.cause().hint(failed, probe))
                .or(this::ofKind)
                .or(() -> when("long-pattern", this::failsOnlyWhileTextIsShorter))
                .or(() -> when("negative-index", this::runsOffTheStart));
    }

    static Optional<String> when(String hint, BooleanSupplier evidence) {
        return evidence.getAsBoolean() ? Optional.of(hint) : Optional.empty();
    }

    private Optional<String> ofKind() {
        return switch (question.kind()) {
            case MATCHES -> Positions.of(failed).flatMap(positions -> new SearchCauses(probe, positions).likeliest());
            case SHIFT_TABLE -> when("last-character", this::mistakesOnlyTheLastCharacter)
                    .or(() -> when("last-occurrence", this::keepsFirstOccurrence));
            case SORTED_MATCHES -> when("wrong-order", this::isOnlyOutOfOrder)
                    .or(() -> when("greatest-suffix", this::losesGreatestSuffix));
            case RANKS -> when("greatest-suffix", this::losesGreatestSuffix);
            case BORDERS -> when("border-lengths", this::isOneTooHighThroughout);
            default -> Optional.empty();
        };
    }

    private Optional<String> ofCharacters() {
        int[] alphabet = Alphabets.of(input);
        int[] unusual = Arrays.stream(alphabet).filter(c -> c < 'a' || c > 'z').toArray();
        if (unusual.length == 0 || alphabet.length > LATIN_LETTERS || !probe.passes(Alphabets.respell(input, 'a'))) {
            return Optional.empty();
        }
        boolean separatorsOnly = Arrays.stream(unusual)
                .allMatch(c -> c <= Byte.MAX_VALUE && !Character.isLetterOrDigit(c));
        boolean indexedByCharacter = failed.failure() != null && Arrays.stream(unusual)
                .anyMatch(c -> c > Byte.MAX_VALUE && failed.failure().details().contains("Index " + c + " "));
        if (indexedByCharacter || probe.ends(Alphabets.respell(input, '中'), failed.verdict())) {
            return Optional.of("table-too-small");
        }
        return when("sentinel-in-data", () -> separatorsOnly).or(() -> when("greatest-character",
                () -> unusual[unusual.length - 1] == Character.MAX_VALUE && probe.passes(input.with(
                        input.text().replace('\uffff', '\ufffd'), input.pattern().replace('\uffff', '\ufffd')))));
    }

    private boolean failsOnlyWhileTextIsShorter() {
        if (!question.takesText() || input.m() <= input.n() || question.takes("sa")) {
            return false;
        }
        String padding = String.valueOf(Alphabets.unusedLetter(input)).repeat(input.m() - input.n());
        // Padding in front leaves a search that runs off the end of any text still running off it.
        return probe.passes(input.withText(input.text() + padding))
                && probe.passes(input.withText(padding + input.text()))
                && !probe.passes(input.with(input.text() + "a", input.pattern() + "a"));
    }

    private boolean runsOffTheStart() {
        return question.kind() == Kind.MATCHES && failed.failure() != null && input.m() <= input.n()
                && NEGATIVE_INDEX.matcher(failed.failure().details()).find();
    }

    private boolean mistakesOnlyTheLastCharacter() {
        return probe.run(input.with("", "abcd"))
                .filter(outcome -> outcome.actual() instanceof Answer.Table actual
                        && outcome.expected() instanceof Answer.Table expected && !outcome.passed()
                        && actual.entries().headMap('d').equals(expected.entries().headMap('d'))
                        && actual.entries().tailMap('e').isEmpty())
                .isPresent();
    }

    /** The first a and the first b are in the same places in both patterns. */
    private boolean keepsFirstOccurrence() {
        Answer withoutRepeats = question.expected(input.with("", "abcde"));
        return probe.passes(input.with("", "abcde")) && probe.run(input.with("", "ababe"))
                .filter(outcome -> outcome.actual() instanceof Answer.Table actual
                        && withoutRepeats instanceof Answer.Table first
                        && actual.entries().headMap('c').equals(first.entries().headMap('c')))
                .isPresent();
    }

    private boolean isOnlyOutOfOrder() {
        return Positions.of(failed).filter(SearchCauses::isOnlyOutOfOrder).isPresent();
    }

    private boolean losesGreatestSuffix() {
        if (failed.failure() != null || input.n() == 0 || input.text().chars().anyMatch(c -> c >= 'z')) {
            return false;
        }
        int greatest = input.suffixes().start(input.n() - 1);
        return input.text().charAt(greatest) == input.pattern().charAt(0)
                && probe.passes(input.withText("z" + input.text()))
                && probe.passes(input.withText(input.text() + "z"))
                && !probe.passes(input.with("abc", "c"));
    }

    private boolean isOneTooHighThroughout() {
        return probe.run(question.sample().inputs().get(0))
                .filter(outcome -> outcome.actual() instanceof Answer.Numbers actual && outcome.expected()
                        .equals(new Answer.Numbers(Arrays.stream(actual.values()).map(each -> each - 1).toArray())))
                .isPresent();
    }
}
