package needle.support.work;

import java.util.List;
import needle.judge.Judge;
import needle.support.answer.Answer;
import needle.support.answer.Mistakes;
import needle.support.answer.Outcome;
import needle.support.answer.Solution;
import needle.support.explain.Explanation;
import needle.support.input.Cases;
import needle.support.input.Input;

/** Asks only as much of the answers as shows that the method does its job. Other groups ask for the rest. */
public final class RoughCheck {
    private RoughCheck() {
    }

    public static void require(Solution solution, Cases cases) {
        Mistakes mistakes = solution.question().mistakes();
        List<Answer> expected = solution.question().expected(cases);
        Thinning thinning = new Thinning(cases);
        for (int i = 0; i < expected.size(); i++) {
            Input input = cases.inputs().get(i);
            if (!thinning.admits(i)) {
                continue;
            }
            Outcome outcome = solution.run(input, expected.get(i), input.text(), Judge.DEFAULT_STEPS);
            boolean allowed = mistakes.allow(outcome) || outcome.exception().contains("StringIndex") && mistakes.allow(
                    CountedRun.of(solution, input, expected.get(i), Long.MAX_VALUE, Judge.DEFAULT_STEPS).outcome());
            if (!allowed) {
                throw Explanation.of(solution, outcome);
            }
        }
    }
}
