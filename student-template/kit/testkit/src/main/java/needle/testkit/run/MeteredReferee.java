package needle.testkit.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import needle.judge.Crash;
import needle.judge.Fact;
import needle.judge.Failure;
import needle.judge.Hint;
import needle.judge.Judge;
import needle.judge.Language;
import needle.judge.Referee;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.judge.Work;
import needle.testkit.guard.Stops;
import needle.testkit.guard.SubmissionLoader;
import needle.testkit.guard.runtime.Meter;
import needle.testkit.guard.runtime.Stop;

/**
 * Counts and judges the calls of one problem. The meter always runs: between the calls that a suite makes through
 * {@link Judge} it has the budget of the test, so a suite that calls student code directly is guarded too.
 */
final class MeteredReferee implements Referee {
    /** Building a line and printing it costs about this much for each byte. */
    private static final int STEPS_PER_PRINTED_BYTE = 2;

    private static final AtomicInteger CALLS_BEGUN = new AtomicInteger();

    private final RunSettings settings;
    private final CallWatcher watcher;
    private final CapturedOutput output = new CapturedOutput();
    private final Map<Work.Unit, Work> tightest = new EnumMap<>(Work.Unit.class);
    private final Set<Fact> facts = new LinkedHashSet<>();
    private Object topic;
    private Failure firstStop;
    private Failure failedInitialiser;
    private boolean jvmExhausted;
    private long stepsInTest;
    private long caseBudget = Judge.DEFAULT_STEPS;
    private long directSteps;

    MeteredReferee(RunSettings settings, CallWatcher watcher) {
        this.settings = settings;
        this.watcher = watcher;
    }

    static int callsBegun() {
        return CALLS_BEGUN.get();
    }

    void install() {
        Judge.install(this);
        output.becomeConsole();
        Meter.start(caseBudget);
    }

    /** Gives a new budget to what a suite calls directly from here on. */
    void beginCase(long budget) {
        settleDirectCalls();
        caseBudget = budget * settings.budgetFactor();
        begin(caseBudget);
    }

    /** The most steps that direct calls have taken under one budget since this was last asked. */
    long takeDirectSteps() {
        long steps = directSteps;
        directSteps = 0;
        return steps;
    }

    /** What the first failure since this was last asked is {@link Failure#about}. */
    Optional<Object> takeTopic() {
        Object first = topic;
        topic = null;
        return Optional.ofNullable(first);
    }

    /** After the heap or the stack ran out, a JDK class may be left half initialised. */
    boolean jvmExhausted() {
        return jvmExhausted;
    }

    @Override
    public Language language() {
        return settings.language();
    }

    @Override
    public long seed() {
        return settings.seed();
    }

    @Override
    public <T> T call(long stepBudget, Supplier<T> code) {
        long budget = stepBudget * settings.budgetFactor();
        settleDirectCalls();
        output.forget();
        begin(budget);
        T result = null;
        Failure failure = null;
        try {
            result = code.get();
        } catch (Throwable thrown) {
            failure = Meter.read().stop() == null ? crash(thrown) : null;
        }
        Meter.Reading reading = Meter.read();
        Meter.start(caseBudget);
        watcher.ended(reading.used());
        stepsInTest += reading.used();
        record(new Work(Work.Unit.STEPS, reading.used(), budget));
        if (reading.stop() != null) {
            throw stopped(reading, budget);
        }
        if (failure != null) {
            throw failure;
        }
        return result;
    }

    @Override
    public OptionalLong measure(long stepLimit, Runnable code) {
        settleDirectCalls();
        begin(stepLimit);
        try {
            code.run();
            Meter.Reading reading = Meter.read();
            jvmExhausted |= reading.stop() instanceof Stop.Exhausted;
            return reading.stop() == null ? OptionalLong.of(reading.used()) : OptionalLong.empty();
        } catch (Throwable thrown) {
            jvmExhausted |= thrown instanceof VirtualMachineError;
            return OptionalLong.empty();
        } finally {
            stepsInTest += Meter.read().used();
            watcher.ended(Meter.read().used());
            Meter.start(caseBudget);
        }
    }

    @Override
    public long stepsInTest() {
        return stepsInTest;
    }

    @Override
    public void record(Work work) {
        watcher.recorded(work);
        Work known = tightest.get(work.unit());
        if (known == null || work.share() > known.share()) {
            tightest.put(work.unit(), work);
        }
    }

    @Override
    public void state(Fact fact) {
        facts.add(fact);
    }

    /**
     * Ends a test.
     *
     * @param thrown what JUnit caught from it, or null
     */
    TestOutcome finishTest(Throwable thrown) {
        Failure failure = thrown == null || Meter.read().stop() != null ? null : interpret(thrown);
        settleDirectCalls();
        // A stop decides the test even if the suite never saw it.
        Failure verdict = failure == null ? firstStop : failure;
        if (verdict != null && topic == null) {
            topic = verdict.topic().orElse(null);
        }
        List<Work> work = new ArrayList<>(tightest.values());
        TestOutcome outcome = verdict == null
                ? TestOutcome.passed(work, new ArrayList<>(facts)) : TestOutcome.failed(verdict, work, output.take());
        tightest.clear();
        facts.clear();
        firstStop = null;
        stepsInTest = 0;
        output.forget();
        Meter.start(caseBudget);
        return outcome;
    }

    private void begin(long budget) {
        CALLS_BEGUN.lazySet(CALLS_BEGUN.get() + 1);
        Meter.start(watcher.isDone() ? 0 : budget);
        watcher.begun();
    }

    private void settleDirectCalls() {
        Meter.Reading reading = Meter.read();
        if (reading.stop() != null) {
            stopped(reading, caseBudget);
        }
        if (reading.used() > 0) {
            watcher.ended(reading.used());
            directSteps = Math.max(directSteps, reading.used());
            record(new Work(Work.Unit.STEPS, reading.used(), caseBudget));
        }
    }

    private Failure interpret(Throwable thrown) {
        if (thrown instanceof Failure failure) {
            return failure;
        }
        boolean fromStudent = thrown.getClass().getClassLoader() instanceof SubmissionLoader
                || thrown instanceof ExceptionInInitializerError || thrown instanceof VirtualMachineError
                || thrown instanceof NoClassDefFoundError && failedInitialiser != null
                || Arrays.stream(thrown.getStackTrace()).anyMatch(SubmissionLoader::isStudents);
        if (fromStudent) {
            return crash(thrown);
        }
        try {
            return TestErrors.stubBehind(thrown).orElseGet(() -> TestErrors.explain(thrown));
        } catch (RuntimeException | Error inStudentsException) {
            return crash(inStudentsException);
        }
    }

    /** Called while the meter runs, because a student's exception may have a getMessage of its own. */
    private Failure crash(Throwable thrown) {
        if (thrown instanceof Failure fromSuite) {
            return fromSuite;
        }
        // A class whose initialiser failed stays unusable, and only its first use says why.
        if (thrown instanceof NoClassDefFoundError && failedInitialiser != null) {
            return failedInitialiser;
        }
        jvmExhausted |= thrown instanceof VirtualMachineError;
        try {
            Failure failure = Crash.explain(thrown, SubmissionLoader::isStudents);
            if (thrown instanceof ExceptionInInitializerError || isInInitialiser(thrown.getStackTrace())) {
                failedInitialiser = failure;
            }
            return failure;
        } catch (Throwable again) {
            jvmExhausted |= again instanceof VirtualMachineError;
            return new Failure(Verdict.RUNTIME_ERROR,
                    ProblemRun.TEXTS.translated("crash.unreadable", thrown.getClass().getName()));
        }
    }

    private Failure stopped(Meter.Reading reading, long budget) {
        Failure failure = Stops.explain(reading, budget);
        jvmExhausted |= reading.stop() instanceof Stop.Exhausted;
        if (reading.stop() instanceof Stop.OverBudget && output.written() * STEPS_PER_PRINTED_BYTE > budget / 2) {
            Translated hint = ProblemRun.TEXTS.translated("hint.debug-output");
            failure = failure.withHint(new Hint("debug-output", hint));
        }
        if (isInInitialiser(reading.trace())) {
            failedInitialiser = failure;
        }
        if (firstStop == null) {
            firstStop = failure;
        }
        return failure;
    }

    private static boolean isInInitialiser(StackTraceElement[] trace) {
        return Arrays.stream(trace)
                .anyMatch(frame -> SubmissionLoader.isStudents(frame) && frame.getMethodName().equals("<clinit>"));
    }
}
