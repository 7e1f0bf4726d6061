package needle.support.answer;

import java.util.List;
import java.util.Map;
import needle.search.Hashing;
import needle.search.Range;
import needle.support.input.Input;

/** The right answers of all problems. A public suite that names this class brings them all into its handout. */
public final class Definitions {
    private Definitions() {
    }

    public static List<Integer> matches(Input input) {
        return SearchQuestions.matches(input);
    }

    public static int firstMatch(Input input) {
        return SearchQuestions.firstMatch(input);
    }

    public static int hash(String word, Hashing hashing) {
        return RabinKarpQuestions.hash(word, hashing);
    }

    public static int[] windowHashes(Input input) {
        return RabinKarpQuestions.windowHashes(input);
    }

    public static List<Integer> spuriousHits(Input input) {
        return RabinKarpQuestions.spuriousHits(input);
    }

    public static int[] next(Input input) {
        return KmpQuestions.next(input);
    }

    public static Map<Character, Integer> distances(String word, int to) {
        return ShiftTables.distances(word, to);
    }

    public static int[] suffixLengths(Input input) {
        return BoyerMooreQuestions.suffixLengths(input);
    }

    public static int[] goodSuffixShifts(Input input) {
        return BoyerMooreQuestions.goodSuffixShifts(input);
    }

    public static Range range(Input input) {
        return Ranges.range(input);
    }

    public static List<Range> narrowing(Input input) {
        return SuffixSearchQuestions.narrowing(input);
    }
}
