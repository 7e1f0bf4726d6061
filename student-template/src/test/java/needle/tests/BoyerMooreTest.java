package needle.tests;

import needle.search.BoyerMoore;
import needle.support.Searcher;
import needle.support.SearcherBasics;
import needle.support.Subject;
import needle.support.answer.Questions;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BoyerMooreTest extends SearcherBasics {
    private final Subject badCharacters =
            Subject.of(Questions.BAD_CHARACTERS, call -> BoyerMoore.badCharacterTable(call.pattern()));
    private final Subject suffixLengths =
            Subject.of(Questions.SUFFIX_LENGTHS, call -> BoyerMoore.suffixLengths(call.pattern()));
    private final Subject goodSuffixShifts =
            Subject.of(Questions.GOOD_SUFFIX_SHIFTS, call -> BoyerMoore.goodSuffixShifts(call.pattern()));

    BoyerMooreTest() {
        super(Searcher.of(BoyerMoore::indexOf, BoyerMoore::findAll));
    }

    @Test
    @Tag("tables")
    void buildsTheBadCharacterTable() {
        badCharacters.gives(Input.ofPattern("GCAGAGAG"), "{A=1, C=6, G=0}");
        badCharacters.isRightOn(Cases.patterns("a", "колокол", "海底捞针"));
    }

    @Test
    @Tag("tables")
    void buildsTheGoodSuffixTables() {
        suffixLengths.gives(Input.ofPattern("GCAGAGAG"), "[1, 0, 0, 2, 0, 4, 0, 8]");
        suffixLengths.isRightOn(Samples.SHORT_PATTERNS);
        goodSuffixShifts.gives(Input.ofPattern("GCAGAGAG"), "[7, 7, 7, 2, 7, 4, 7, 1]");
        goodSuffixShifts.gives(Input.ofPattern("baba"), "[2, 2, 4, 1]");
        goodSuffixShifts.isRightOn(Samples.SHORT_PATTERNS);
    }

    @Test
    @Tag("skipping")
    void skipsByTheBadCharacterRule() {
        search.staysWithin(Budget.SKIPPING, "bad-character-rule", Shapes.NO_COMMON_LETTER);
    }

    @Test
    @Tag("skipping")
    void skipsByTheGoodSuffixRule() {
        search.staysWithin(Budget.SKIPPING, "good-suffix-rule", Shapes.UNIQUE_ENDING);
    }

    @Test
    @Tag("worst-case")
    void takesLinearStepsForItsTables() {
        suffixLengths.staysWithin(Budget.LINEAR_IN_PATTERN, "reuse-matches", Shapes.ONE_LETTER_PATTERN);
        goodSuffixShifts.staysWithin(Budget.LINEAR_IN_PATTERN, "reuse-matches", Shapes.ONE_LETTER_PATTERN);
    }
}
