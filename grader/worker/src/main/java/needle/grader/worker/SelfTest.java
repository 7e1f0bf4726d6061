package needle.grader.worker;

import java.util.List;
import java.util.Set;
import needle.grader.compile.Build;
import needle.grader.compile.SubmissionCompiler;
import needle.judge.Judge;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.AllowList;
import needle.testkit.guard.Guard;
import needle.testkit.guard.runtime.Meter;
import needle.testkit.guard.runtime.StandIns;
import needle.testkit.style.StyleChecker;
import needle.testkit.style.Violation;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Takes a known solution through javac, Checkstyle and the guard. A JDK that is incomplete, or that the sandbox shows
 * only in part, then stops the worker, instead of failing each student's code as if that were at fault.
 */
final class SelfTest {
    private static final String CLASS = "selftest.KnownSolution";
    private static final String ANSWER = "[1, 2]Я";
    private static final SourceFile SOURCE = new SourceFile("KnownSolution.java", """
            package selftest;

            public class KnownSolution {
                public static String answer() {
                    java.util.List<Integer> numbers = new java.util.ArrayList<>(java.util.List.of(2, 1));
                    numbers.sort((left, right) -> left - right);
                    return numbers.toString() + Character.toUpperCase('я');
                }
            }
            """);

    private SelfTest() {
    }

    static void run(SubmissionCompiler compiler, StyleChecker style, AllowList allowList) {
        try {
            Build build = compiler.compile(List.of(SOURCE), List.of(CLASS), Set.of()).buildOf(CLASS);
            if (build instanceof Build.Failed failed) {
                throw new IllegalStateException(failed.failure().wording().en());
            }
            if (style.check(SOURCE).stream().anyMatch(found -> found.rule().equals(Violation.UNCHECKED))) {
                throw new IllegalStateException("Checkstyle cannot read it");
            }
            ClassLoader guarded = new Guard(allowList, List.of(), List.of(), null)
                    .load(((Build.Compiled) build).classes(), List.of());
            StandIns.reset();
            Meter.start(Judge.DEFAULT_STEPS);
            Object answer = guarded.loadClass(CLASS).getMethod("answer").invoke(null);
            if (!ANSWER.equals(answer) || Meter.read().used() == 0) {
                throw new IllegalStateException("it answers " + answer + " in " + Meter.read().used() + " steps");
            }
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            throw new GraderFault("A known right solution fails on the JDK in " + System.getProperty("java.home")
                    + ": " + ExceptionUtils.getRootCauseMessage(e), e);
        }
    }
}
