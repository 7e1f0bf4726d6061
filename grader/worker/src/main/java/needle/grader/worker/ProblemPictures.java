package needle.grader.worker;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import needle.grader.protocol.Event;
import needle.judge.Demonstration;
import needle.judge.Drawing;
import needle.judge.Illustrator;
import needle.judge.Language;
import needle.judge.LineShare;
import needle.judge.Translated;
import needle.testkit.base.GraderFault;
import needle.testkit.guard.ClassFile;
import needle.testkit.run.LineProfile;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.ProblemRun;
import needle.testkit.run.RunSettings;
import needle.testkit.run.SuiteLoader;
import needle.testkit.run.TestOutcome;

/**
 * Has one problem's pictures drawn. The student's classes are loaded anew for them, and public tests go first, so no
 * static field can carry a hidden input into a picture that a student is shown.
 */
final class ProblemPictures implements ProblemRun.Listener {
    private static final RunSettings NO_ASSIGNMENT = new RunSettings(Language.EN, 0, 1);

    private final ProblemLinker linker;
    private final Optional<Illustrator> illustrator;
    private final Consumer<Event> supervisor;
    private ClassLoader reference;
    private boolean exhausted;

    private record Slot(String group, Class<?> kind) {
    }

    ProblemPictures(ProblemLinker linker, Optional<Illustrator> illustrator, Consumer<Event> supervisor) {
        this.linker = linker;
        this.illustrator = illustrator;
        this.supervisor = supervisor;
    }

    /** Draws one failure for each group and kind of topic, and profiles one that was too slow. */
    void illustrate(List<ClassFile> classes, RunSettings settings, Map<PlannedTest, TestOutcome> outcomes,
            Map<PlannedTest, Object> topics) {
        Optional<PlannedTest> slow = LineProfile.choose(linker.problem(), outcomes);
        Set<Slot> filled = new HashSet<>();
        Set<Drawing<Translated>> drawn = new HashSet<>();
        ClassLoader student = null;
        for (PlannedTest test : outcomes.keySet().stream().sorted(linker.problem().publicTestsFirst()).toList()) {
            Slot slot = topics.containsKey(test) ? new Slot(test.group(), topics.get(test).getClass()) : null;
            boolean draws = illustrator.isPresent() && slot != null && !filled.contains(slot);
            boolean profiles = slow.equals(Optional.of(test));
            if (exhausted || !draws && !profiles) {
                continue;
            }
            supervisor.accept(new Event.Illustrating(test));
            student = student == null ? linker.link(classes) : student;
            List<LineShare> profile = !profiles ? List.of()
                    : LineProfile.of(linker.problem(), (SuiteLoader) student, settings, test, this);
            List<Drawing<Translated>> drawings = draws ? explain(topics.get(test), student) : List.of();
            if (!drawings.isEmpty()) {
                filled.add(slot);
            }
            supervisor.accept(new Event.Illustrated(test, drawings.stream().filter(drawn::add).toList(), profile));
        }
        reportExhaustion();
    }

    void showExample() {
        demonstrate(() -> illustrator.orElseThrow().example(linker.problem().id(), suitesIn(reference())));
    }

    /**
     * Shows the student's classes beside the reference.
     *
     * @throws needle.judge.Failure if they lack something that the suites call
     */
    void compare(List<ClassFile> classes, List<String> values) {
        ClassLoader student = linker.link(classes);
        demonstrate(() -> illustrator.orElseThrow()
                .compare(linker.problem().id(), values, suitesIn(student), suitesIn(reference())));
    }

    @Override
    public void started(PlannedTest test) {
        // The second run of a test is no news to the supervisor.
    }

    @Override
    public void finished(PlannedTest test, TestOutcome outcome, boolean jvmExhausted) {
        exhausted |= jvmExhausted;
    }

    private List<Drawing<Translated>> explain(Object topic, ClassLoader student) {
        return metered(() -> illustrator.orElseThrow()
                .explain(linker.problem().id(), topic, suitesIn(student), suitesIn(reference())));
    }

    private void demonstrate(Supplier<Demonstration> drawer) {
        supervisor.accept(new Event.Demonstrated(illustrator.isEmpty() ? Demonstration.NONE : metered(drawer)));
        reportExhaustion();
    }

    private <T> T metered(Supplier<T> drawer) {
        ProblemRun run = new ProblemRun(linker.problem(), reference(), NO_ASSIGNMENT);
        T result = run.outsideTests(drawer);
        exhausted |= run.jvmExhausted();
        return result;
    }

    private void reportExhaustion() {
        if (exhausted) {
            supervisor.accept(new Event.Lost(Event.Cause.EXHAUSTED, "the heap or the stack ran out for a picture"));
        }
    }

    /** It is linked when the first picture needs it, and kept. */
    private ClassLoader reference() {
        reference = reference == null ? linker.linkReference() : reference;
        return reference;
    }

    private List<Class<?>> suitesIn(ClassLoader loader) {
        List<Class<?>> suites = new ArrayList<>();
        for (String name : linker.problem().publicSuites()) {
            try {
                suites.add(loader.loadClass(name));
            } catch (ClassNotFoundException e) {
                throw new GraderFault("There is no suite " + name + ".", e);
            }
        }
        return suites;
    }
}
