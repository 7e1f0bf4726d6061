package needle.grader.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.check.KnownSolution.Mistake;
import needle.grader.course.Problem;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.judge.Hint;
import needle.judge.Verdict;
import needle.judge.Work;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;

/** What the results of each kind of solution must be. Every method lists the ways in which they are not. */
final class Expectations {
    /** Right solutions stay this far under a step budget, and slow ones this far over it. */
    static final int MARGIN = 3;

    private Expectations() {
    }

    static List<String> ofRight(Results results) {
        Optional<String> failure = failures(results).findFirst().map(test -> "fails " + describe(test));
        if (failure.isPresent()) {
            return List.of(failure.get());
        }
        List<String> faults = new ArrayList<>();
        results.outcomes().forEach((test, outcome) -> outcome.work().stream()
                .filter(work -> work.unit() == Work.Unit.STEPS && work.used() * MARGIN > work.budget())
                .forEach(work -> faults.add("uses " + work.used() + " of " + work.budget() + " steps in " + test.id()
                        + ", more than a third")));
        return faults;
    }

    static List<String> ofStub(Results results) {
        return results.outcomes().entrySet().stream()
                .filter(test -> test.getValue().verdict() != Verdict.NOT_IMPLEMENTED)
                .limit(1)
                .map(test -> "should be not-implemented in every test, but gets " + describe(test))
                .toList();
    }

    static List<String> ofUsableStub(Results results) {
        return results.problems().stream().filter(ProblemResult::rejected)
                .flatMap(problem -> failures(results).limit(1))
                .map(test -> "cannot be tested, so write it yourself under template/: " + describe(test)).toList();
    }

    static List<String> ofStyle(Results results) {
        return results.problems().stream().flatMap(problem -> problem.violations().stream())
                .map(found -> "breaks the students' style rule " + found.rule() + " on line " + found.line())
                .toList();
    }

    static List<String> ofWrong(Mistake mistake, Results results) {
        Optional<Map.Entry<PlannedTest, TestOutcome>> caught = firstFailureIn(mistake.group(), results);
        if (caught.isEmpty()) {
            String others = failures(results)
                    .map(test -> test.getKey().group() + " (" + test.getValue().verdict() + ")")
                    .distinct().collect(Collectors.joining(", "));
            return List.of("passes the group " + mistake.group() + ", which should catch it"
                    + (others.isEmpty() ? ", and every other" : "; it fails " + others));
        }
        List<String> faults = new ArrayList<>();
        TestOutcome outcome = caught.get().getValue();
        if (outcome.verdict() != mistake.verdict()) {
            faults.add("should get " + mistake.verdict() + ", but gets " + describe(caught.get()));
        }
        if (!mistake.hints().isEmpty() && !hintOf(outcome).equals(Optional.of(mistake.hints().get(0)))) {
            faults.add("should get the hint " + mistake.hints().get(0) + " in " + caught.get().getKey().id()
                    + ", but gets " + hintOf(outcome).orElse("none"));
        }
        failures(results).flatMap(test -> hintOf(test.getValue()).stream()).distinct()
                .filter(hint -> !mistake.hints().contains(hint))
                .forEach(hint -> faults.add("gets the hint " + hint + ", which it does not declare"));
        failures(results).filter(test -> test.getValue().verdict() == Verdict.JUDGE_ERROR).limit(1)
                .forEach(test -> faults.add("breaks " + describe(test)));
        return faults;
    }

    static List<String> ofPoints(Mistake mistake, Problem problem, Results results) {
        BigDecimal earned = problem.groups().stream().filter(group -> firstFailureIn(group.id(), results).isEmpty())
                .map(Problem.Group::points).reduce(BigDecimal.ZERO, BigDecimal::add);
        return mistake.points().filter(range -> !range.contains(earned)).stream()
                .map(range -> "should earn " + range + " points, but earns " + earned.toPlainString() + "; it fails "
                        + failures(results).map(test -> test.getKey().group()).distinct()
                                .collect(Collectors.joining(", ")))
                .toList();
    }

    /** The results are from a run with every step budget raised by the margin. */
    static List<String> ofSlow(Mistake mistake, Results results) {
        return firstFailureIn(mistake.group(), results).isPresent() ? List.of()
                : List.of("is too slow by less than " + MARGIN + " times the budget, which is too close to be fair");
    }

    private static Optional<Map.Entry<PlannedTest, TestOutcome>> firstFailureIn(String group, Results results) {
        return failures(results).filter(test -> test.getKey().group().equals(group)).findFirst();
    }

    private static Stream<Map.Entry<PlannedTest, TestOutcome>> failures(Results results) {
        return results.outcomes().entrySet().stream().filter(test -> test.getValue().verdict() != Verdict.ACCEPTED);
    }

    private static Optional<String> hintOf(TestOutcome outcome) {
        return Optional.ofNullable(outcome.hint()).map(Hint::id);
    }

    private static String describe(Map.Entry<PlannedTest, TestOutcome> test) {
        TestOutcome outcome = test.getValue();
        return test.getKey().id() + ": " + outcome.verdict()
                + (outcome.message() == null ? "" : "\n" + outcome.message().en());
    }
}
