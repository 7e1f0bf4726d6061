package needle.testkit.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import needle.judge.LineShare;
import needle.judge.SourceLine;
import needle.judge.Verdict;
import needle.judge.Work;
import needle.testkit.guard.LineCounting;
import needle.testkit.guard.runtime.LineSteps;

/**
 * Finds which lines took the steps of a call that was too slow. Its test is run again as far as that call, on a copy of
 * the student's classes, so that grading pays nothing for counting by line and no verdict can change.
 */
public final class LineProfile implements CallWatcher {
    private static final int MOST_LINES = 30;

    private final List<SourceLine> lines;
    private long[] lastCall = {};
    private boolean done;

    private LineProfile(List<SourceLine> lines) {
        this.lines = lines;
    }

    /** The one test of a problem that is profiled: the first that was too slow, and a public one if there is any. */
    public static Optional<PlannedTest> choose(ProblemSpec problem, Map<PlannedTest, TestOutcome> outcomes) {
        return outcomes.keySet().stream().filter(test -> outcomes.get(test).verdict() == Verdict.TOO_SLOW)
                .min(problem.publicTestsFirst());
    }

    /** The dearest lines first. Empty if no call goes over its budget this time, or the copy cannot be made. */
    public static List<LineShare> of(ProblemSpec problem, SuiteLoader suites, RunSettings settings, PlannedTest test,
            ProblemRun.Listener listener) {
        LineCounting copy;
        try {
            copy = new LineCounting(suites.guardedSolution());
        } catch (IndexOutOfBoundsException methodTooLarge) {
            return List.of();
        }
        LineProfile profile = new LineProfile(copy.lines());
        profile.begun();
        new ProblemRun(problem, suites.linkedTo(copy.loader()), settings, profile).run(List.of(test), listener);
        return profile.done ? profile.shares() : List.of();
    }

    @Override
    public void begun() {
        LineSteps.start(lines.size());
    }

    @Override
    public void ended(long steps) {
        if (!done) {
            lastCall = LineSteps.finish(steps);
        }
        begun();
    }

    @Override
    public void recorded(Work work) {
        done |= work.used() > work.budget();
    }

    @Override
    public boolean isDone() {
        return done;
    }

    private List<LineShare> shares() {
        double total = LongStream.of(lastCall).sum();
        return IntStream.range(0, Math.min(lines.size(), lastCall.length)).filter(line -> lastCall[line] > 0)
                .mapToObj(line -> new LineShare(lines.get(line), lastCall[line],
                        (int) Math.round(100 * (lastCall[line] / total))))
                .sorted(Comparator.comparingLong(LineShare::steps).reversed()
                        .thenComparing(share -> share.place().file()).thenComparing(share -> share.place().line()))
                .limit(MOST_LINES).toList();
    }
}
