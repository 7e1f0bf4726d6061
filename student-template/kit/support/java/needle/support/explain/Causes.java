package needle.support.explain;

import static needle.support.answer.Cause.when;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import needle.support.answer.Answer;
import needle.support.answer.Outcome;
import needle.support.answer.Positions;
import needle.support.answer.Probe;
import needle.support.answer.Question;
import needle.support.answer.Variant;
import needle.support.input.Input;

/**
 * Names the likely cause of a wrong answer or a crash. No hint is better than a wrong one, so each cause is put to an
 * experiment: take it away, and the solution must pass.
 */
final class Causes {
    private static final int LATIN_LETTERS = 26;
    private static final int LONG_INPUT = 100;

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
        return ofVariants()
                .or(this::ofCharacters)
                .or(() -> new LengthCauses(question, probe, input).likeliest())
                .or(() -> new CarryCauses(question, probe, failed).likeliest())
                .or(() -> question.mistakes().cause().hint(failed, probe))
                .or(this::ofKind)
                .or(() -> when("missing-entry", () -> failed.exception().matches(".*NullPointer.*Map\\.get\\(.*")))
                .or(() -> new IndexCauses(question, probe, failed).likeliest())
                .or(() -> when("not-found-value", this::takesFirstOfNoMatches))
                .or(() -> when("only-long-inputs", this::failsOnlyOnLongInputs));
    }

    /** One small input proves little, so the variant must explain the sample and the examples too. */
    private Optional<String> ofVariants() {
        return question.mistakes().variants().stream()
                .filter(variant -> variant.explains(failed)
                        && Stream.concat(question.sample().inputs().stream(), question.examples().stream())
                                .allMatch(each -> probe.run(each).filter(variant::explains).isPresent()))
                .findFirst().map(Variant::hint);
    }

    private Optional<String> ofKind() {
        return switch (question.kind()) {
            case MATCHES -> when("no-matches", this::hasNoListForNoMatches).or(() ->
                    Positions.of(failed).flatMap(positions -> new SearchCauses(probe, positions).likeliest()));
            case SHIFT_TABLE -> when("last-character", this::mistakesOnlyTheLastCharacter)
                    .or(() -> when("last-occurrence", this::keepsFirstOccurrence));
            // An empty range shows too little, so a wider one is asked for.
            case RANKS -> failed.failure() != null ? Optional.empty()
                    : probe.run(input.with("abbbc", "b")).filter(outcome -> !outcome.passed())
                            .flatMap(outcome -> question.mistakes().cause().hint(outcome, probe))
                            .filter("half-open"::equals);
            default -> Optional.empty();
        };
    }

    /** Under a hashing, other characters are other numbers too, so only a crash is put down to them. */
    private Optional<String> ofCharacters() {
        int[] alphabet = Alphabets.of(input);
        int[] unusual = Arrays.stream(alphabet).filter(c -> c < 'a' || c > 'z').toArray();
        if (unusual.length == 0 || input.hashing() != null && failed.failure() == null
                || alphabet.length > LATIN_LETTERS || !probe.passes(Alphabets.respell(input, 'a'))) {
            return Optional.empty();
        }
        boolean separatorsOnly = Arrays.stream(unusual)
                .allMatch(c -> c <= Byte.MAX_VALUE && !Character.isLetterOrDigit(c));
        boolean indexedByCharacter = Arrays.stream(unusual)
                .anyMatch(c -> c > Byte.MAX_VALUE && failed.exception().contains("Index " + c + " "));
        boolean belowTheTable = unusual[0] < 'a' && failed.exception().contains("Index -");
        if (indexedByCharacter || belowTheTable || probe.ends(Alphabets.respell(input, '中'), failed.verdict())) {
            return Optional.of("table-too-small");
        }
        return when("codes-below-a", () -> unusual[0] < 'a' && probe.fails(Alphabets.respell(input, 'A')))
                .or(() -> when("sentinel-in-data", () -> separatorsOnly))
                .or(() -> when("greatest-character",
                        () -> unusual[unusual.length - 1] == Character.MAX_VALUE && probe.passes(input.with(
                                input.text().replace('\uffff', '\ufffd'),
                                input.pattern().replace('\uffff', '\ufffd')))))
                .or(() -> when("letter-case", () -> confuses(alphabet, Character::toLowerCase, 'A')))
                .or(() -> when("table-too-small", () -> confuses(alphabet, c -> c & 0xff, 'š')))
                .or(() -> when("surrogate-pairs", () -> Arrays.stream(unusual)
                        .anyMatch(c -> Character.isSurrogate((char) c))
                        && probe.passes(Alphabets.respell(input, '\ue000'))));
    }

    /** The input could not be cut any shorter, and its beginning passes. */
    private boolean failsOnlyOnLongInputs() {
        return input.size() > LONG_INPUT && input.hashing() == null && probe.passes(input.with(
                input.text().substring(0, input.n() / 8), input.pattern().substring(0, (input.m() + 7) / 8)));
    }

    private boolean takesFirstOfNoMatches() {
        return failed.expected().equals(new Answer.Single(-1))
                && failed.exception().matches(".*(NoSuchElement.*|for length 0|Size: 0)")
                && probe.passes(input.with("cabc", "ab"))
                && probe.ends(input.with("cccc", "ab"), failed.verdict());
    }

    private boolean hasNoListForNoMatches() {
        return failed.expected().equals(new Answer.Numbers(new int[0]))
                && (new Answer.Other("null").equals(failed.actual())
                        || Arrays.equals(failed.actualNumbers(), new int[] {-1}))
                && probe.passes(input.with("cabc", "ab"));
    }

    /** Two of the characters look alike under this view, and the solution also takes {@code twin} for an a. */
    private boolean confuses(int[] alphabet, IntUnaryOperator view, char twin) {
        String word = "xa" + twin + "axb";
        return Arrays.stream(alphabet).map(view).distinct().count() < alphabet.length
                && probe.fails(question.takesText()
                        ? input.with(word, input.m() == 0 ? "" : "aa") : input.with("", word));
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
}
