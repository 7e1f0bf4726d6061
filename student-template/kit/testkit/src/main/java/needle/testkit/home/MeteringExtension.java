package needle.testkit.home;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import needle.judge.Verdict;
import needle.testkit.run.TestOutcome;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Takes each public test out of JUnit's hands, and has it run as the grader runs it: on guarded copies of the student's
 * classes. Any other test, even one that the student has added to a public class, runs as it is.
 */
public final class MeteringExtension implements InvocationInterceptor {
    /** The meter is global, so problems take turns. */
    private static MeteredProblem current;

    /** For JUnit's service loader. */
    public MeteringExtension() {
    }

    @Override
    public void interceptTestMethod(Invocation<Void> invocation, ReflectiveInvocationContext<Method> method,
            ExtensionContext context) throws Throwable {
        if (!ranMetered(invocation, context)) {
            invocation.proceed();
        }
    }

    @Override
    public void interceptTestTemplateMethod(Invocation<Void> invocation, ReflectiveInvocationContext<Method> method,
            ExtensionContext context) throws Throwable {
        interceptTestMethod(invocation, method, context);
    }

    @Override
    public <T> T interceptTestFactoryMethod(Invocation<T> invocation, ReflectiveInvocationContext<Method> method,
            ExtensionContext context) throws Throwable {
        @SuppressWarnings("unchecked")
        T noMoreTests = (T) List.of();
        return ranMetered(invocation, context) ? noMoreTests : invocation.proceed();
    }

    @Override
    public void interceptBeforeEachMethod(Invocation<Void> invocation, ReflectiveInvocationContext<Method> method,
            ExtensionContext context) throws Throwable {
        if (PublicTest.of(context.getRequiredTestClass().getName(), context.getRequiredTestMethod().getName())
                .isPresent()) {
            invocation.skip();
        } else {
            invocation.proceed();
        }
    }

    @Override
    public void interceptAfterEachMethod(Invocation<Void> invocation, ReflectiveInvocationContext<Method> method,
            ExtensionContext context) throws Throwable {
        interceptBeforeEachMethod(invocation, method, context);
    }

    private static boolean ranMetered(Invocation<?> invocation, ExtensionContext context) throws InterruptedException {
        Optional<PublicTest> found =
                PublicTest.of(context.getRequiredTestClass().getName(), context.getRequiredTestMethod().getName());
        if (found.isEmpty()) {
            return false;
        }
        invocation.skip();
        TestOutcome outcome = outcomeOf(found.get());
        if (outcome.verdict() != Verdict.ACCEPTED) {
            throw new PublicTestFailure(outcome);
        }
        return true;
    }

    private static synchronized TestOutcome outcomeOf(PublicTest test) throws InterruptedException {
        if (current == null || !current.problem().equals(test.problem().spec())) {
            if (current != null) {
                current.close();
            }
            current = new MeteredProblem(test.problem().spec(), HomeSetup.current().orElseThrow().given());
        }
        return current.outcomeOf(test.test());
    }
}
