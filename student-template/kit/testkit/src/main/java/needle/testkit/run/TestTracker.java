package needle.testkit.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import needle.judge.Verdict;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestTag;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Turns JUnit's events into one outcome for each test method. Every invocation of a method, a <em>case</em>, has the
 * method's budget to itself, and the first case that fails gives the outcome.
 */
final class TestTracker implements TestExecutionListener {
    private final MeteredReferee referee;
    private final ToLongFunction<String> budgets;
    /** For what runs outside any test: constructors, initialisers and {@code @BeforeAll}. */
    private final long setUpBudget;
    private final Listener listener;
    private final Map<String, MethodState> methods = new LinkedHashMap<>();
    private TestPlan plan;
    private TestIdentifier running;
    private Throwable stray;

    /** Hears of each test method by its id. */
    interface Listener {
        void started(String id);

        /** The assumption is the first that stopped a case, or null. */
        void finished(Measurements.Test test, Throwable assumption);
    }

    /** What is known of a method so far. Overloads share an id, so it may stand for several of JUnit's nodes. */
    private static final class MethodState {
        private TestIdentifier first;
        private int nodesLeft;
        private boolean announced;
        private int passed;
        private long steps;
        private TestOutcome outcome = TestOutcome.passed(List.of(), List.of());
        private Throwable assumption;
    }

    TestTracker(MeteredReferee referee, ToLongFunction<String> budgets, long setUpBudget, Listener listener) {
        this.referee = referee;
        this.budgets = budgets;
        this.setUpBudget = setUpBudget;
        this.listener = listener;
    }

    /** Throws what went wrong in this listener, or where no test can answer for it: JUnit would only log that. */
    void requireNoStrayError() {
        if (stray != null) {
            throw new IllegalStateException(stray);
        }
    }

    /** The display name of the first suite, if it has one of its own. */
    Optional<String> suiteTitle() {
        return plan.getRoots().stream().flatMap(root -> plan.getChildren(root).stream()).findFirst()
                .filter(suite -> !suite.getLegacyReportingName().endsWith(suite.getDisplayName()))
                .map(TestIdentifier::getDisplayName);
    }

    @Override
    public void testPlanExecutionStarted(TestPlan newPlan) {
        plan = newPlan;
        plan.getRoots().stream().flatMap(this::methodsUnder).forEach(node -> {
            MethodState method = methods.computeIfAbsent(idOf(node), id -> new MethodState());
            method.first = method.first == null ? node : method.first;
            method.nodesLeft++;
        });
        referee.beginCase(setUpBudget);
    }

    @Override
    public void executionStarted(TestIdentifier node) {
        guarded(() -> {
            if (running == null && isMethod(node)) {
                running = node;
                announce(node);
            }
            if (running != null) {
                // Once a case has failed, the others need not spend their budgets.
                referee.beginCase(isFailed(methodOf(running)) ? 0 : budgets.applyAsLong(idOf(running)));
            }
        });
    }

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
        if (running == null) {
            guarded(() -> methodsUnder(node).forEach(this::finish));
        }
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        guarded(() -> {
            if (running != null) {
                note(methodOf(running), endCase(result), result, node);
                if (node.equals(running)) {
                    running = null;
                    finish(node);
                }
            } else if (result.getThrowable().isPresent()) {
                failAllUnder(node, result);
            }
            referee.beginCase(running != null && isFailed(methodOf(running)) ? 0 : setUpBudget);
        });
    }

    /** A class could not be set up, so that none of its tests has run. */
    private void failAllUnder(TestIdentifier node, TestExecutionResult result) {
        List<TestIdentifier> unrun = methodsUnder(node).filter(each -> methodOf(each).nodesLeft > 0).toList();
        TestOutcome outcome = endCase(result);
        if (unrun.isEmpty() && referee.jvmExhausted()) {
            stray = result.getThrowable().orElseThrow();
        }
        for (TestIdentifier each : unrun) {
            note(methodOf(each), outcome, result, each);
            finish(each);
        }
    }

    private TestOutcome endCase(TestExecutionResult result) {
        return referee.finishTest(
                result.getStatus() == TestExecutionResult.Status.FAILED ? result.getThrowable().orElse(null) : null);
    }

    private void note(MethodState method, TestOutcome outcome, TestExecutionResult result, TestIdentifier node) {
        if (isFailed(method)) {
            return;
        }
        method.steps = Math.max(method.steps, referee.takeDirectSteps());
        method.outcome = method.outcome.followedBy(outcome);
        if (isFailed(method)) {
            method.outcome = method.outcome.headedBy(caseName(node));
        } else if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            method.assumption = method.assumption == null ? result.getThrowable().orElse(null) : method.assumption;
        } else if (node.isTest()) {
            method.passed++;
        }
    }

    private void announce(TestIdentifier node) {
        if (!methodOf(node).announced) {
            methodOf(node).announced = true;
            listener.started(idOf(node));
        }
    }

    private void finish(TestIdentifier node) {
        MethodState method = methodOf(node);
        announce(node);
        if (--method.nodesLeft == 0) {
            String title = hasOwnName(method.first) ? method.first.getDisplayName() : methodName(method.first);
            listener.finished(new Measurements.Test(idOf(node), title,
                    method.first.getTags().stream().map(TestTag::getName).toList(), method.outcome, method.passed,
                    method.steps), method.assumption);
        }
    }

    /** The display names from the method down to the case; empty for a plain test that has no name of its own. */
    private String caseName(TestIdentifier node) {
        if (running == null || node.equals(running)) {
            return hasOwnName(node) ? node.getDisplayName() : "";
        }
        String outer = caseName(plan.getParent(node).orElseThrow());
        return (outer.isEmpty() ? "" : outer + " › ") + node.getDisplayName();
    }

    private static boolean hasOwnName(TestIdentifier method) {
        return !method.getDisplayName().startsWith(methodName(method) + "(");
    }

    private static String methodName(TestIdentifier method) {
        return idOf(method).substring(idOf(method).indexOf('#') + 1);
    }

    /** The cases of a method name it as their source too, so the walk stops at the method. */
    private Stream<TestIdentifier> methodsUnder(TestIdentifier node) {
        return isMethod(node) ? Stream.of(node) : plan.getChildren(node).stream().flatMap(this::methodsUnder);
    }

    private MethodState methodOf(TestIdentifier node) {
        return methods.get(idOf(node));
    }

    private static boolean isFailed(MethodState method) {
        return method.outcome.verdict() != Verdict.ACCEPTED;
    }

    private static boolean isMethod(TestIdentifier node) {
        return JunitSuites.idOf(node.getSource()).isPresent();
    }

    private static String idOf(TestIdentifier node) {
        return JunitSuites.idOf(node.getSource()).orElseThrow();
    }

    /** After a stray error nothing more is reported, and the remaining tests get no steps to spend. */
    private void guarded(Runnable step) {
        try {
            if (stray == null) {
                step.run();
            }
        } catch (RuntimeException | Error e) {
            stray = e;
        }
        if (stray != null) {
            referee.beginCase(0);
        }
    }
}
