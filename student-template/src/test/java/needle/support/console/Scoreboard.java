package needle.support.console;

import java.io.PrintStream;
import java.time.Duration;
import needle.judge.Judge;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Watches a run under Maven or an IDE, and prints its {@link Summary}. JUnit finds it in META-INF/services. */
public final class Scoreboard implements TestExecutionListener {
    private final TimedReferee referee = new TimedReferee(Duration.ofSeconds(3));
    private Summary summary;
    private PrintStream out;
    private PrintStream err;

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        summary = new Summary();
        out = System.out;
        err = System.err;
        System.setOut(StudentThread.diverting(out));
        System.setErr(StudentThread.diverting(err));
        Judge.install(referee);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        String printed = referee.takePrinted();
        Object source = test.getSource().orElse(null);
        boolean failed = result.getStatus() == TestExecutionResult.Status.FAILED;
        if (source instanceof MethodSource method && (test.isTest() || failed)) {
            summary.add(method.getJavaClass().getSimpleName(),
                    new Summary.Test(method.getMethodName(), result, printed));
        } else if (source instanceof ClassSource type) {
            referee.resume();
            if (failed) {
                summary.add(type.getJavaClass().getSimpleName(), new Summary.Test("*", result, printed));
            }
        }
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        System.setOut(out);
        System.setErr(err);
        try {
            out.print(summary);
        } catch (IllegalArgumentException unknownLanguage) {
            out.println(unknownLanguage.getMessage());
        }
        out.flush();
    }
}
