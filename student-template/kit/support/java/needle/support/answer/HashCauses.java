package needle.support.answer;

import static needle.support.answer.Cause.when;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import needle.judge.Verdict;
import needle.search.Hashing;
import needle.support.input.Input;

/** The typical mistakes of Rabin-Karp. */
final class HashCauses {
    /** Under it nothing overflows, as long as every product is reduced. */
    private static final Hashing TINY = new Hashing('\0', 10, 13);
    private static final String LETTERS = "thequickbrownfoxjumpsoverthelazydog";

    private HashCauses() {
    }

    static Optional<String> ofSearch(Outcome failed, Probe probe) {
        Input input = failed.input();
        List<Integer> spurious = RabinKarpQuestions.spuriousHits(input);
        Optional<Integer> falseMatch = Positions.of(failed).flatMap(Positions::firstFalse);
        if (falseMatch.isPresent()) {
            return when("trusted-hash", () -> spurious.contains(falseMatch.get())
                    && probe.passes(input.hashedBy(new Hashing(input.hashing().zero(), 37, 1_000_033))));
        }
        // Other numbers would take a spurious hit away too, and that may be what the search stumbles on.
        return when("gives-up", () -> !spurious.isEmpty() && givesUpAtSpuriousHit(probe))
                .or(() -> ofArithmetic(failed, probe));
    }

    static Optional<String> ofSpuriousHits(Outcome failed, Probe probe) {
        List<Integer> matches = SearchQuestions.matches(failed.input());
        return when("true-matches", () -> Arrays.stream(failed.actualNumbers()).anyMatch(matches::contains));
    }

    static Optional<String> ofHashes(Outcome failed, Probe probe) {
        Input digits = RabinKarpQuestions.DIGITS;
        return when("negative-remainder", () -> hasNegativeRemainder(failed))
                .or(() -> when("given-hashing", () -> ignoresPartOfTheHashing(probe)))
                .or(() -> when("first-is-highest", () -> probe.run(digits.with("12", "00"))
                        .filter(outcome -> Arrays.equals(outcome.actualNumbers(), new int[] {21 % 13})).isPresent()))
                .or(() -> probe.passes(digits) ? ofArithmetic(failed, probe) : ofRolling(probe));
    }

    /** With no remainder to take, only the rule for the next window can be wrong. */
    private static Optional<String> ofRolling(Probe probe) {
        Input small = RabinKarpQuestions.DIGITS.with("2359023", "000").hashedBy(new Hashing('0', 10, 100_003));
        return probe.run(small).flatMap(outcome -> outcome.passed() ? Optional.of("hash-arithmetic")
                : when("rolling-step", () -> outcome.wrongEntries().length > 0 && outcome.wrongEntries()[0] == 1));
    }

    private static Optional<String> ofArithmetic(Outcome failed, Probe probe) {
        if (!probe.passes(search(LETTERS, 3))) {
            return when("hash-arithmetic", () -> passesWithSmallNumbers(failed, probe));
        }
        return when("table-too-small", () -> failed.input().text().chars().anyMatch(c -> c > Byte.MAX_VALUE)
                && probe.fails(search("大海捞针，海底捞针。", 3)))
                .or(() -> when("rounded-power", () -> probe.fails(search(LETTERS, 30))))
                .or(() -> when("hash-arithmetic", () -> passesWithSmallNumbers(failed, probe)));
    }

    /** The pattern is an inner window of the text. */
    private static Input search(String text, int m) {
        return Input.of(text, text.substring(text.length() - 1 - m, text.length() - 1)).hashedBy(TINY);
    }

    /** Modulo 3 the digit 4 has the hash of 1, and the digits 2 and 5 have not. */
    private static boolean givesUpAtSpuriousHit(Probe probe) {
        Hashing digits = new Hashing('0', 10, 3);
        return probe.passes(Input.of("21", "1").hashedBy(digits)) && probe.passes(Input.of("51", "1").hashedBy(digits))
                && probe.ends(Input.of("41", "1").hashedBy(digits), Verdict.WRONG_ANSWER);
    }

    /** With base 2 and a huge modulus, a short window overflows nothing and needs no remainder. */
    private static boolean passesWithSmallNumbers(Outcome failed, Probe probe) {
        return failed.verdict() == Verdict.WRONG_ANSWER
                && probe.passes(failed.input().hashedBy(new Hashing('\0', 2, 100_000_007)));
    }

    /** Each of the three parts is changed in turn, and the hash of one window must change with it. */
    private static boolean ignoresPartOfTheHashing(Probe probe) {
        Function<Hashing, Optional<Answer>> hash =
                hashing -> probe.run(Input.of("xyz", "xyz").hashedBy(hashing)).map(Outcome::actual);
        Optional<Answer> before = hash.apply(new Hashing('a', 10, 1009));
        return before.filter(answer -> answer instanceof Answer.Numbers numbers && numbers.values().length == 1
                && numbers.values()[0] != 0).isPresent()
                && Stream.of(new Hashing('b', 10, 1009), new Hashing('a', 11, 1009), new Hashing('a', 10, 1013))
                        .map(hash).anyMatch(before::equals);
    }

    private static boolean hasNegativeRemainder(Outcome failed) {
        return failed.wrongEntries().length > 0 && Arrays.stream(failed.wrongEntries()).allMatch(
                i -> failed.actualNumbers()[i] + failed.input().hashing().modulus() == failed.expectedNumbers()[i]);
    }
}
