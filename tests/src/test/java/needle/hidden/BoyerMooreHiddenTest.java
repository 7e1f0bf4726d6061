package needle.hidden;

import needle.contract.SearcherContract;
import needle.inputs.Exhaustive;
import needle.inputs.HardShapes;
import needle.inputs.Seeded;
import needle.search.BoyerMoore;
import needle.support.Searcher;
import needle.support.Subject;
import needle.support.answer.BoyerMooreQuestions;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BoyerMooreHiddenTest extends SearcherContract {
    private final Subject badCharacters =
            Subject.of(BoyerMooreQuestions.BAD_CHARACTERS, call -> BoyerMoore.badCharacterTable(call.pattern()));
    private final Subject suffixLengths =
            Subject.of(BoyerMooreQuestions.SUFFIX_LENGTHS, call -> BoyerMoore.suffixLengths(call.pattern()));
    private final Subject goodSuffixShifts =
            Subject.of(BoyerMooreQuestions.GOOD_SUFFIX_SHIFTS, call -> BoyerMoore.goodSuffixShifts(call.pattern()));

    BoyerMooreHiddenTest() {
        super(Searcher.of(BoyerMoore::indexOf, BoyerMoore::findAll));
    }

    @Test
    @Tag("tables")
    void buildsTheBadCharacterTableOfAnyPattern() {
        badCharacters.isRightOn(Exhaustive.PATTERNS);
        badCharacters.isRightOn(Seeded.current().patterns());
    }

    @Test
    @Tag("tables")
    void buildsTheGoodSuffixTablesOfAnyPattern() {
        suffixLengths.isRightOn(Exhaustive.PATTERNS);
        suffixLengths.isRightOn(Seeded.current().patterns());
        goodSuffixShifts.isRightOn(Exhaustive.PATTERNS);
        goodSuffixShifts.isRightOn(Seeded.current().patterns());
    }

    @Test
    @Tag("skipping")
    void skipsWhateverTheLetters() {
        search.staysWithin(Budget.SKIPPING, "bad-character-rule",
                HardShapes.ONLY_FIRST_LETTER_SHARED, HardShapes.LETTER_ABOVE_THE_PATTERN);
        search.staysWithin(Budget.SKIPPING, "good-suffix-rule", HardShapes.BAD_CHARACTER_NEARBY);
    }

    @Test
    @Tag("skipping")
    void takesTheLargerShift() {
        search.staysWithin(Budget.SKIPPING, "good-suffix-rule", HardShapes.GOOD_SUFFIX_OUTBIDS);
        search.staysWithin(Budget.SKIPPING, "bad-character-rule", HardShapes.BAD_CHARACTER_OUTBIDS);
    }

    @Test
    @Tag("worst-case")
    void takesLinearStepsOnRepetitivePatterns() {
        badCharacters.staysWithin(Budget.LINEAR_IN_PATTERN, "reuse-matches", HardShapes.ODD_FIRST_LETTER);
        suffixLengths.staysWithin(Budget.LINEAR_IN_PATTERN, "reuse-matches",
                HardShapes.ODD_FIRST_LETTER, HardShapes.ALTERNATING_PATTERN, HardShapes.FIBONACCI_PATTERN,
                HardShapes.SHORT_MATCHES_BETWEEN, HardShapes.TWO_RUNS);
        goodSuffixShifts.staysWithin(Budget.LINEAR_IN_PATTERN, "reuse-matches",
                HardShapes.ODD_FIRST_LETTER, HardShapes.FIBONACCI_PATTERN);
    }
}
