package needle.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import needle.judge.Failure;
import needle.judge.Hint;
import needle.judge.Verdict;
import needle.search.Kmp;
import needle.search.NaiveSearch;
import needle.search.Range;
import needle.search.Sunday;
import needle.support.answer.Question;
import needle.support.answer.Questions;
import needle.support.input.Arguments;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import needle.support.work.ReadingRule;
import org.junit.jupiter.api.Test;

/** What a student reads. {@code needle check} proves the hints on the known wrong solutions. */
class SubjectTest {
    private static final Input SHORT = Input.of("aba", "a");

    @Test
    void shrinksAWrongAnswerAndDrawsTheMissedMatch() {
        Failure failure = failure(Questions.FIND_ALL, Input.of("иголка в стоге сена", "сена"),
                call -> matches(call).stream()
                        .filter(at -> at + call.pattern().length() < call.text().length()).toList());
        assertEquals("""
                call      findAll("a", "a")
                expected  [0]
                actual    []
                The match at position 0 was missed:
                  position  0
                  text      a
                  pattern   a""", failure.details());
        assertEquals("last-window", hint(failure));
    }

    @Test
    void shrinksTextAndPatternTogetherAndKeepsOnlyTheCharacterThatMatters() {
        Failure failure = failure(Questions.FIND_ALL, Input.of("x".repeat(500) + "主y串z", "y串z"),
                call -> call.pattern().indexOf('串') >= 0 ? List.of() : matches(call));
        assertTrue(failure.details().startsWith("call      findAll(\"串\", \"串\")"), failure.details());
    }

    @Test
    void shrinksWithBoundedEffort() {
        AtomicInteger calls = new AtomicInteger();
        failure(Questions.FIND_ALL, Input.of("ab".repeat(2000), "ab"), call -> {
            calls.incrementAndGet();
            return call.text().length() == 4000 ? List.of() : matches(call);
        });
        assertTrue(calls.get() < 100, calls + " calls");
    }

    @Test
    void callsTheSmallestInputLastSoThatItsOutputIsShown() {
        List<String> calls = new ArrayList<>();
        failure(Questions.FIND_ALL, SHORT, call -> {
            calls.add(call.text() + "/" + call.pattern());
            return List.of();
        });
        assertEquals("a/a", calls.get(calls.size() - 1));
    }

    @Test
    void doesNotRepeatACallThatWasStopped() {
        AtomicInteger calls = new AtomicInteger();
        Failure failure = failure(Questions.FIND_ALL, SHORT, call -> {
            calls.incrementAndGet();
            throw new OutOfMemoryError();
        });
        assertEquals(Verdict.MEMORY_LIMIT, failure.verdict());
        assertEquals(1, calls.get());
    }

    @Test
    void survivesMalformedAnswersAndGuessesNoCause() {
        for (Object answer : Arrays.asList(null, Arrays.asList(0, null), List.of("0", "2"), List.of(-7),
                Collections.nCopies(Integer.MAX_VALUE, 0))) {
            Failure failure = failure(Questions.FIND_ALL, SHORT, call -> answer);
            assertEquals(Verdict.WRONG_ANSWER, failure.verdict());
            assertEquals("", hint(failure));
            assertTrue(failure.details().lines().allMatch(line -> line.length() <= 100), failure.details());
        }
    }

    @Test
    void namesTheEntryOfATableThatDiffers() {
        assertEquals("""
                call      shiftTable("a")
                expected  {}
                actual    {a=0}
                The table should have no entry for 'a'.""",
                failure(Questions.HORSPOOL_SHIFTS, Input.ofPattern("abbad"), call -> Map.of('a', 0)).details());
    }

    @Test
    void takesAnyEmptyRangeButNoBackwardOne() {
        Input absent = Input.of("aaa", "b");
        Subject.of(Questions.RANGE, call -> new Range(1, 1)).isRightOn(Cases.of(absent));
        assertEquals(Verdict.WRONG_ANSWER, failure(Questions.RANGE, absent, call -> new Range(2, 1)).verdict());
    }

    @Test
    void handsOutCopiesOfTheArrays() {
        Input input = Input.ofText("banana");
        failure(Questions.LCP_ARRAY, input, call -> {
            Arrays.fill(call.suffixArray(), 0);
            return null;
        });
        assertEquals(5, input.suffixes().start(0));
    }

    @Test
    void showsReadsAgainstTheBudgetAndHowTheyGrow() {
        Failure failure = assertThrows(Failure.class, () -> Subject.of(Questions.FIND_ALL, SubjectTest::matches)
                .staysWithin(Budget.SKIPPING, "use-the-shift", Shapes.NO_COMMON_LETTER));
        assertEquals(Verdict.TOO_SLOW, failure.verdict());
        assertEquals("""
                call  findAll("a".repeat(8000), "bc".repeat(50))
                Your code made 7,901 reads of the text.
                The budget of reads is 16n/m, which is 1,280 for n = 8000, m = 100.
                On smaller inputs of the same kind:
                  n = 500, m = 100    401 reads
                  n = 1000, m = 100   901 reads     ×2.2
                  n = 2000, m = 100   1,901 reads   ×2.1""", failure.details());
    }

    @Test
    void doingNothingIsNotFast() {
        Failure failure = assertThrows(Failure.class, () -> Subject.of(Questions.FIND_ALL, call -> List.of())
                .staysWithin(Budget.SKIPPING, "use-the-shift", Shapes.NO_COMMON_LETTER));
        assertEquals(Verdict.WRONG_ANSWER, failure.verdict());
    }

    @Test
    void tellsSundayFromHorspoolByWhereItStops() {
        Subject sunday = Subject.of(Questions.FIND_ALL, call -> Sunday.findAll(call.text(), call.pattern()));
        sunday.follows(ReadingRule.SUNDAY_STOPS, Shapes.NO_COMMON_LETTER);
        assertEquals(Verdict.WRONG_ALGORITHM, assertThrows(Failure.class,
                () -> sunday.follows(ReadingRule.HORSPOOL_STOPS, Shapes.NO_COMMON_LETTER)).verdict());
    }

    @Test
    void explainsACastOfTheText() {
        Subject casting = Subject.of(Questions.FIND_ALL, call -> Kmp.findAll((String) call.text(), call.pattern()));
        assertEquals("not-a-string", hint(assertThrows(Failure.class,
                () -> casting.staysWithin(Budget.ONE_PASS, "keep-the-border", Shapes.LATE_MISMATCH))));
    }

    @Test
    void refusesAnExampleThatContradictsTheDefinition() {
        assertThrows(IllegalArgumentException.class,
                () -> Subject.of(Questions.FIND_ALL, SubjectTest::matches).gives(SHORT, "[0]"));
    }

    @Test
    void aPlainExampleIsExplainedLikeAnyOtherCase() {
        Subject late = Subject.of(Questions.INDEX_OF, call -> matches(call).isEmpty() ? 0 : matches(call).get(0));
        assertEquals("not-found-value", hint(assertThrows(Failure.class, () -> late.example("-1", () -> 0))));
    }

    @Test
    void aStudentsOwnExampleIsJustCompared() {
        Subject findAll = Subject.of(Questions.FIND_ALL, SubjectTest::matches);
        findAll.example("[1,3]", () -> Kmp.findAll("cdcd", "d"));
        assertEquals("expected  [1]\nactual    [1, 3]",
                assertThrows(Failure.class, () -> findAll.example("[1]", () -> Kmp.findAll("cdcd", "d"))).details());
    }

    @Test
    void doingNothingOnLongTextsAloneIsNotFastEither() {
        Subject lazy = Subject.of(Questions.FIND_ALL, call -> call.text().length() > 1000 ? List.of() : matches(call));
        assertEquals(Verdict.WRONG_ANSWER, assertThrows(Failure.class,
                () -> lazy.staysWithin(Budget.SKIPPING, "use-the-shift", Shapes.NO_COMMON_LETTER)).verdict());
    }

    private static List<Integer> matches(Arguments call) {
        return NaiveSearch.findAll(call.text(), call.pattern());
    }

    private static Failure failure(Question question, Input input, Function<Arguments, Object> method) {
        return assertThrows(Failure.class, () -> Subject.of(question, method).isRightOn(Cases.of(input)));
    }

    private static String hint(Failure failure) {
        return failure.hint().map(Hint::id).orElse("");
    }
}
