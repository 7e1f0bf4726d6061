package needle.grader.worker;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import needle.judge.Failure;
import needle.judge.Verdict;
import needle.testkit.guard.ClassFile;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.ProblemRun;
import needle.testkit.run.RunSettings;
import needle.testkit.run.TestOutcome;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.platform.commons.JUnitException;

/**
 * Runs one problem's tests on one submission. When a test's own code throws, as in {@code result.get(0)} on an empty
 * list, the reference is tried: if that passes the test, the failure is the student's, and if not, the grader's.
 */
final class ProblemTesting implements ProblemRun.Listener {
    private final ProblemLinker linker;
    private final RunSettings settings;
    private final ProblemRun.Listener listener;
    private final Map<PlannedTest, TestOutcome> inDoubt = new LinkedHashMap<>();
    private final Map<PlannedTest, TestOutcome> failures = new HashMap<>();

    ProblemTesting(ProblemLinker linker, RunSettings settings, ProblemRun.Listener listener) {
        this.linker = linker;
        this.settings = settings;
        this.listener = listener;
    }

    void run(List<ClassFile> classes, List<PlannedTest> tests, ProblemPictures pictures) {
        ProblemRun run = new ProblemRun(linker.problem(), linker.link(classes), settings);
        try {
            run.run(tests, this);
        } catch (JUnitException | LinkageError unloadable) {
            // JUnit loads the whole test class first, and it may name a nested class that the student has not written.
            Throwable cause = ExceptionUtils.getRootCause(unloadable);
            TestOutcome outcome = TestOutcome.of(new Failure(Verdict.JUDGE_ERROR, ProblemRun.unlinked(cause)));
            tests.forEach(test -> inDoubt.putIfAbsent(test, outcome));
        }
        if (!inDoubt.isEmpty()) {
            tryReference(tests);
        }
        if (settings.illustrated() && !run.jvmExhausted()) {
            pictures.illustrate(classes, settings, failures, run.topics());
        }
    }

    @Override
    public void started(PlannedTest test) {
        listener.started(test);
    }

    @Override
    public void finished(PlannedTest test, TestOutcome outcome, boolean jvmExhausted) {
        if (outcome.verdict() == Verdict.JUDGE_ERROR && !jvmExhausted) {
            inDoubt.put(test, outcome);
        } else {
            if (outcome.verdict() != Verdict.ACCEPTED) {
                failures.put(test, outcome);
            }
            listener.finished(test, outcome, jvmExhausted);
        }
    }

    /** All the tests run again, since one may rely on what an earlier one left behind. */
    private void tryReference(List<PlannedTest> tests) {
        new ProblemRun(linker.problem(), linker.linkReference(), settings).run(tests, new ProblemRun.Listener() {
            @Override
            public void started(PlannedTest test) {
                // The reference's running is no activity of the student's.
            }

            @Override
            public void finished(PlannedTest test, TestOutcome ofReference, boolean jvmExhausted) {
                TestOutcome outcome = inDoubt.get(test);
                if (outcome != null) {
                    listener.finished(test,
                            ofReference.verdict() == Verdict.ACCEPTED ? outcome.asStudentsFailure() : outcome, false);
                }
            }
        });
    }
}
