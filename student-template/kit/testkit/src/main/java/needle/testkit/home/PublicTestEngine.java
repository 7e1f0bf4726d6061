package needle.testkit.home;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import needle.judge.Verdict;
import needle.testkit.base.Names;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.objectweb.asm.Type;

/**
 * Runs the public tests as the grader does: on guarded copies of the student's classes. Any other test, even one that
 * the student has added to a public class, is left to JUnit's usual engine.
 */
public final class PublicTestEngine implements TestEngine {
    static final String ID = "needle";

    /** For JUnit's service loader. */
    public PublicTestEngine() {
    }

    /** A suite, or one of its tests. */
    private static final class Node extends AbstractTestDescriptor {
        private final Set<TestTag> tags;

        Node(UniqueId id, String name, TestSource source, Set<TestTag> tags) {
            super(id, name, source);
            this.tags = tags;
        }

        @Override
        public Type getType() {
            return getSource().orElseThrow() instanceof MethodSource ? Type.TEST : Type.CONTAINER;
        }

        @Override
        public Set<TestTag> getTags() {
            return tags;
        }
    }

    @Override
    public String getId() {
        return ID;
    }

    @Override
    public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
        TestDescriptor root = new EngineDescriptor(id, "Public tests");
        HomeSetup.current().ifPresent(setup -> {
            // An IDE may not pass on the pom's choice.
            System.getProperties().putIfAbsent("needle.lang", setup.language().toString());
            // The usual engine knows what each way of selecting tests means.
            TestEngine usual = new JupiterTestEngine();
            usual.discover(request, UniqueId.forEngine(usual.getId()))
                    .accept(found -> add(root, found.getSource(), found.getTags()));
            // An IDE names a test by our own id when it reruns one.
            request.getSelectorsByType(UniqueIdSelector.class).stream().map(UniqueIdSelector::getUniqueId)
                    .filter(chosen -> chosen.hasPrefix(id) && chosen.getSegments().size() == 3)
                    .forEach(chosen -> add(root, Optional.of(MethodSource.from(chosen.getSegments().get(1).getValue(),
                            chosen.getLastSegment().getValue())), Set.of()));
        });
        return root;
    }

    @Override
    public void execute(ExecutionRequest request) {
        EngineExecutionListener listener = request.getEngineExecutionListener();
        TestDescriptor root = request.getRootTestDescriptor();
        listener.executionStarted(root);
        Map<HomeSetup.Entry, List<PlannedTest>> chosen = root.getDescendants().stream()
                .flatMap(node -> PublicTest.of(node.getSource()).stream()).collect(Collectors.groupingBy(
                        PublicTest::problem, Collectors.mapping(PublicTest::test, Collectors.toList())));
        Map<HomeSetup.Entry, Map<PlannedTest, TestOutcome>> outcomes = new HashMap<>();
        for (TestDescriptor suite : root.getChildren()) {
            listener.executionStarted(suite);
            for (TestDescriptor node : suite.getChildren()) {
                listener.executionStarted(node);
                PublicTest test = PublicTest.of(node.getSource()).orElseThrow();
                // A problem's tests run together, as they do under the grader, since they may share static fields.
                TestOutcome outcome = outcomes.computeIfAbsent(test.problem(), problem -> new MeteredProblem(
                        problem.spec(), HomeSetup.current().orElseThrow().given()).run(chosen.get(problem)))
                        .get(test.test());
                listener.executionFinished(node, outcome.verdict() == Verdict.ACCEPTED
                        ? TestExecutionResult.successful()
                        : TestExecutionResult.failed(new PublicTestFailure(outcome)));
            }
            listener.executionFinished(suite, TestExecutionResult.successful());
        }
        listener.executionFinished(root, TestExecutionResult.successful());
    }

    private static void add(TestDescriptor root, Optional<TestSource> source, Set<TestTag> tags) {
        if (PublicTest.of(source).isEmpty()) {
            return;
        }
        MethodSource method = (MethodSource) source.orElseThrow();
        UniqueId suiteId = root.getUniqueId().append("class", method.getClassName());
        if (root.findByUniqueId(suiteId).isEmpty()) {
            root.addChild(new Node(suiteId, Names.simple(method.getClassName()),
                    ClassSource.from(method.getClassName()), Set.of()));
        }
        root.findByUniqueId(suiteId).orElseThrow().addChild(
                new Node(suiteId.append("method", method.getMethodName()), method.getMethodName(), method, tags));
    }
}
