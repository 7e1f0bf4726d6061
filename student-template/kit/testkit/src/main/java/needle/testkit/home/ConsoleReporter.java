package needle.testkit.home;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import needle.judge.Judge;
import needle.testkit.run.PlannedTest;
import needle.testkit.style.Violation;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Watches a test run, and prints its {@link ConsoleSummary} at the end. */
public final class ConsoleReporter implements TestExecutionListener {
    private ConsoleSummary summary;
    private CompletableFuture<Optional<List<Violation>>> style;

    /** For JUnit's service loader. */
    public ConsoleReporter() {
    }

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        HomeSetup.current().ifPresent(setup -> {
            summary = new ConsoleSummary(setup.problems());
            List<HomeSetup.Entry> running = plan.getRoots().stream().flatMap(root -> plan.getDescendants(root).stream())
                    .flatMap(test -> PublicTest.of(test.getSource()).stream()).map(PublicTest::problem).distinct()
                    .toList();
            // Checkstyle is slow to start, so it runs beside the tests.
            style = running.isEmpty() ? CompletableFuture.completedFuture(Optional.of(List.of()))
                    : CompletableFuture.supplyAsync(() -> HomeStyle.check(setup,
                            setup.problems().stream().filter(running::contains).toList()));
        });
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (summary == null || result.getStatus() == TestExecutionResult.Status.ABORTED) {
            return;
        }
        Throwable thrown = result.getThrowable().orElse(null);
        Optional<PublicTest> assigned = PublicTest.of(test.getSource());
        Object source = test.getSource().orElse(null);
        if (assigned.isPresent()) {
            summary.addPublic(assigned.get().test(), thrown);
        } else if (source instanceof MethodSource method && (test.isTest() || thrown != null)) {
            summary.addOwn(PlannedTest.idOf(method.getClassName(), method.getMethodName()), thrown);
        } else if (thrown != null) {
            summary.addOwn(test.getDisplayName(), thrown);
        }
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        if (summary == null) {
            return;
        }
        try {
            System.out.print(summary.render(Judge.language(), style.exceptionally(e -> Optional.empty()).join()));
        } catch (IllegalArgumentException unknownLanguage) {
            System.out.println(unknownLanguage.getMessage());
        }
        System.out.flush();
    }
}
