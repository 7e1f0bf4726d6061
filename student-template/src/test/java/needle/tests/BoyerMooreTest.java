package needle.tests;

import needle.search.BoyerMoore;
import needle.support.Subject;
import needle.support.answer.BoyerMooreQuestions;
import needle.support.answer.SearchQuestions;
import needle.support.input.Cases;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BoyerMooreTest {
    private final Subject findAll =
            Subject.of(SearchQuestions.FIND_ALL, call -> BoyerMoore.findAll(call.text(), call.pattern()));
    private final Subject indexOf =
            Subject.of(SearchQuestions.INDEX_OF, call -> BoyerMoore.indexOf(call.text(), call.pattern()));
    private final Subject badCharacters =
            Subject.of(BoyerMooreQuestions.BAD_CHARACTERS, call -> BoyerMoore.badCharacterTable(call.pattern()));
    private final Subject suffixLengths =
            Subject.of(BoyerMooreQuestions.SUFFIX_LENGTHS, call -> BoyerMoore.suffixLengths(call.pattern()));
    private final Subject goodSuffixShifts =
            Subject.of(BoyerMooreQuestions.GOOD_SUFFIX_SHIFTS, call -> BoyerMoore.goodSuffixShifts(call.pattern()));

    @Test
    @Tag("answers")
    void answersAsInTheStatement() {
        findAll.example("[0, 2, 4]", () -> BoyerMoore.findAll("abababa", "aba"));
        indexOf.example("1", () -> BoyerMoore.indexOf("abababa", "bab"));
        indexOf.example("-1", () -> BoyerMoore.indexOf("abababa", "abb"));
    }

    @Test
    @Tag("tables")
    void buildsTheBadCharacterTable() {
        badCharacters.example("{A=1, C=6, G=0}", () -> BoyerMoore.badCharacterTable("GCAGAGAG"));
        badCharacters.isRightOn(Cases.patterns("a", "колокол", "海底捞针"));
    }

    @Test
    @Tag("tables")
    void buildsTheGoodSuffixTables() {
        suffixLengths.example("[1, 0, 0, 2, 0, 4, 0, 8]", () -> BoyerMoore.suffixLengths("GCAGAGAG"));
        goodSuffixShifts.example("[7, 7, 7, 2, 7, 4, 7, 1]", () -> BoyerMoore.goodSuffixShifts("GCAGAGAG"));
        goodSuffixShifts.example("[2, 2, 4, 1]", () -> BoyerMoore.goodSuffixShifts("baba"));
        suffixLengths.isRightOn(Samples.SHORT_PATTERNS);
        goodSuffixShifts.isRightOn(Samples.SHORT_PATTERNS);
    }

    @Test
    @Tag("answers")
    void findsShortPatternsInShortTexts() {
        findAll.isRightOn(Samples.SHORT_SEARCHES);
        indexOf.isRightOn(Samples.SHORT_SEARCHES);
    }

    @Test
    @Tag("edge-cases")
    void handlesAnyLengthAndAnyCharacter() {
        findAll.isRightOn(Samples.EDGE_SEARCHES);
        indexOf.isRightOn(Samples.EDGE_SEARCHES);
    }

    @Test
    @Tag("skipping")
    void skipsByTheBadCharacterRule() {
        findAll.staysWithin(Budget.SKIPPING, "bad-character-rule", Shapes.NO_COMMON_LETTER);
        indexOf.staysWithin(Budget.SKIPPING, "bad-character-rule", Shapes.NO_COMMON_LETTER);
    }

    @Test
    @Tag("skipping")
    void skipsByTheGoodSuffixRule() {
        findAll.staysWithin(Budget.SKIPPING, "good-suffix-rule", Shapes.UNIQUE_ENDING);
        indexOf.staysWithin(Budget.SKIPPING, "good-suffix-rule", Shapes.UNIQUE_ENDING);
    }

    @Test
    @Tag("worst-case")
    void takesLinearStepsForItsTables() {
        suffixLengths.staysWithin(Budget.LINEAR_IN_PATTERN, "reuse-matches", Shapes.ONE_LETTER_PATTERN);
        goodSuffixShifts.staysWithin(Budget.LINEAR_IN_PATTERN, "reuse-matches", Shapes.ONE_LETTER_PATTERN);
    }
}
