package needle.support.answer;

import java.util.Arrays;
import java.util.Optional;
import needle.judge.Verdict;
import needle.search.Hashing;
import needle.support.input.Input;

/** The typical mistakes of Rabin-Karp. */
final class HashCauses {
    private HashCauses() {
    }

    static Optional<String> ofSearch(Outcome failed, Probe probe) {
        Input input = failed.input();
        Optional<Integer> falseMatch = Positions.of(failed).flatMap(Positions::firstFalse);
        if (falseMatch.isPresent()) {
            return Cause.when("trusted-hash", () -> trustsHash(input, falseMatch.get(), probe));
        }
        // Other numbers would take a spurious hit away too, and that may be what the search stumbles on.
        return RabinKarpQuestions.spuriousHits(input).isEmpty()
                ? Cause.when("hash-arithmetic", () -> passesWithSmallNumbers(failed, probe))
                : Cause.when("gives-up", () -> givesUpAtSpuriousHit(probe));
    }

    static Optional<String> ofHashes(Outcome failed, Probe probe) {
        return Cause.when("negative-remainder", () -> hasNegativeRemainder(failed))
                .or(() -> Cause.when("hash-arithmetic",
                        () -> passesWithSmallNumbers(failed, probe) && probe.passes(RabinKarpQuestions.DIGITS)));
    }

    private static boolean trustsHash(Input input, int at, Probe probe) {
        return RabinKarpQuestions.spuriousHits(input).contains(at)
                && probe.passes(input.hashedBy(new Hashing(input.hashing().zero(), 37, 1_000_033)));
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
                && probe.passes(failed.input().hashedBy(new Hashing(failed.input().hashing().zero(), 2, 100_000_007)));
    }

    private static boolean hasNegativeRemainder(Outcome failed) {
        return failed.actual() instanceof Answer.Numbers actual && failed.expected().equals(new Answer.Numbers(
                Arrays.stream(actual.values()).map(hash -> hash < 0 ? hash + failed.input().hashing().modulus() : hash)
                        .toArray()));
    }
}
