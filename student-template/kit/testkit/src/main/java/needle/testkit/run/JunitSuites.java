package needle.testkit.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import needle.testkit.base.GraderFault;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The JUnit Platform, set to run test methods in a fixed order on the caller's thread, with no clock. */
final class JunitSuites {
    private static final Map<String, String> SETTINGS = Map.of(
            MethodOrderer.DEFAULT_ORDER_PROPERTY_NAME, MethodOrderer.MethodName.class.getName(),
            ClassOrderer.DEFAULT_ORDER_PROPERTY_NAME, ClassOrderer.ClassName.class.getName(),
            "junit.jupiter.execution.timeout.mode", "disabled",
            "junit.platform.stacktrace.pruning.enabled", "false");

    private final Launcher launcher = LauncherFactory.openSession(LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine())
            .build()).getLauncher();

    List<PlannedTest> discover(ProblemSpec problem, Visibility visibility, ClassLoader suites) {
        TestPlan plan = launcher.discover(request(problem.suites(visibility), suites, id -> true));
        List<PlannedTest> tests = new ArrayList<>();
        plan.getRoots().forEach(root -> plan.getDescendants(root).forEach(test -> idOf(test.getSource()).ifPresent(
                id -> tests.add(new PlannedTest(problem.id(), groupOf(test, id, problem), id, visibility)))));
        tests.sort(Comparator.comparing(PlannedTest::id));
        return tests;
    }

    void run(List<String> suiteNames, ClassLoader suites, Predicate<TestDescriptor> wanted,
            TestExecutionListener listener) {
        launcher.execute(request(suiteNames, suites, wanted), listener);
    }

    private static LauncherDiscoveryRequest request(List<String> suiteNames, ClassLoader suites,
            Predicate<TestDescriptor> wanted) {
        PostDiscoveryFilter filter =
                test -> FilterResult.includedIf(idOf(test.getSource()).isEmpty() || wanted.test(test));
        return LauncherDiscoveryRequestBuilder.request()
                .selectors(suiteNames.stream().map(name -> DiscoverySelectors.selectClass(load(name, suites))).toList())
                .filters(filter)
                .enableImplicitConfigurationParameters(false)
                .configurationParameters(SETTINGS)
                .build();
    }

    private static Class<?> load(String name, ClassLoader suites) {
        try {
            return suites.loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new GraderFault("A problem.yaml names the suite " + name + ", but there is no such class.", e);
        }
    }

    static Optional<String> idOf(Optional<TestSource> source) {
        return source.filter(MethodSource.class::isInstance).map(MethodSource.class::cast)
                .map(method -> PlannedTest.idOf(method.getClassName(), method.getMethodName()));
    }

    private static String groupOf(TestIdentifier test, String id, ProblemSpec problem) {
        List<String> known = problem.groups();
        List<String> groups = test.getTags().stream().map(tag -> tag.getName()).filter(known::contains).toList();
        if (groups.size() != 1) {
            throw new GraderFault("The test " + id + " needs exactly one of these as a @Tag: "
                    + String.join(", ", known));
        }
        return groups.get(0);
    }
}
