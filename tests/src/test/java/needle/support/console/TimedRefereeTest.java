package needle.support.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import needle.judge.Failure;
import needle.judge.Verdict;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class TimedRefereeTest {
    private final ByteArrayOutputStream console = new ByteArrayOutputStream();
    private final PrintStream out = StudentThread.diverting(new PrintStream(console, true, StandardCharsets.UTF_8));
    private final TimedReferee referee = new TimedReferee(Duration.ofMinutes(1));

    @Test
    void anEndlessLoopFailsFloodsNothingAndCostsOnlyItsOwnProblem() {
        TimedReferee impatient = new TimedReferee(Duration.ofSeconds(1));
        Failure failure = assertThrows(Failure.class, () -> impatient.call(1, () -> {
            while (true) {
                out.println("снова");
            }
        }));
        assertEquals(Verdict.TIME_LIMIT, failure.verdict());
        assertEquals("снова\n".repeat(40) + "…", impatient.takePrinted());
        assertThrows(TestAbortedException.class, () -> impatient.call(1, () -> 7));
        impatient.resume();
        assertEquals(7, impatient.call(1, () -> 7));
        assertEquals(0, console.size());
    }

    @Test
    void runningOutOfMemoryIsNotRepeatedForEachTest() {
        assertEquals(Verdict.MEMORY_LIMIT,
                assertThrows(Failure.class, () -> referee.call(1, () -> new long[Integer.MAX_VALUE])).verdict());
        assertThrows(TestAbortedException.class, () -> referee.call(1, () -> 7));
    }

    @Test
    void keepsWhatTheLastCallPrintedAndPassesOnTheRest() {
        referee.call(1, () -> out.append("first"));
        referee.call(1, () -> out.append("最后"));
        out.print("свой тест");
        assertEquals("最后", referee.takePrinted());
        assertEquals("свой тест", console.toString(StandardCharsets.UTF_8));
    }
}
