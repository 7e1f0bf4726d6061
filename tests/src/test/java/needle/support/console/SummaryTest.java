package needle.support.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import needle.judge.Failure;
import needle.judge.Hint;
import needle.judge.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;

class SummaryTest {
    private static final Failure STUB = new Failure(Verdict.NOT_IMPLEMENTED, "Not written yet.");
    private static final Failure WRONG = new Failure(Verdict.WRONG_ANSWER, "call").withHint(new Hint("id", "Look."));

    private final Summary summary = new Summary();

    @Test
    void showsOneMistakeAProblemAndThenTheTable() {
        summary.add("KmpTest", failed("a", STUB));
        summary.add("KmpTest", new Summary.Test("b", TestExecutionResult.failed(WRONG), "i=0\n"));
        summary.add("KmpTest", failed("c", WRONG));
        summary.add("SundayTest", failed("a", STUB));
        summary.add("NaiveSearchTest", new Summary.Test("a", TestExecutionResult.successful(), "unseen"));
        assertEquals("""

                KmpTest#b: wrong answer
                  call
                  Hint: Look.
                  Your code printed:
                    i=0

                  Kmp           failing       0 of 3 passed
                  NaiveSearch   passing       1 of 1 passed
                  Sunday        not started   0 of 1 passed

                To see all failures of one problem: mvn test -Dtest=KmpTest

                """, summary.toString());
    }

    @Test
    void showsEveryMistakeOfAProblemThatRanAlone() {
        summary.add("KmpTest", failed("a", WRONG));
        summary.add("KmpTest", failed("b", new IllegalStateException("my own test")));
        assertTrue(summary.toString().contains("KmpTest#a: wrong answer"));
        assertTrue(summary.toString().contains("KmpTest#b\n  java.lang.IllegalStateException: my own test"));
    }

    private static Summary.Test failed(String name, Throwable thrown) {
        return new Summary.Test(name, TestExecutionResult.failed(thrown), "");
    }
}
