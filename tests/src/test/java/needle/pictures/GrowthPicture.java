package needle.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.judge.Chart.Point;
import needle.judge.Drawing;
import needle.judge.Failure;
import needle.judge.GrowthChart;
import needle.judge.Judge;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.judge.Work;
import needle.support.answer.Answer;
import needle.support.answer.Solution;
import needle.support.input.Input;
import needle.support.work.Budget;
import needle.support.work.FailedTrial;

/** Measures both sides on a shape at several sizes, up to the one that was too slow. */
final class GrowthPicture {
    /** Enough for a quadratic solution to finish two sizes, which its rate is taken from. */
    private static final long STEPS = 2 * Judge.DEFAULT_STEPS;

    private final Budget budget;
    private final List<Input> inputs;
    private final boolean byText;

    GrowthPicture(FailedTrial trial) {
        budget = trial.budget();
        inputs = Stream.concat(trial.shape().smaller().stream(), trial.shape().full().inputs().stream()).toList();
        byText = inputs.get(0).n() < inputs.get(1).n();
    }

    /** Empty if the code stays within the budget this time. */
    Optional<Drawing<Translated>> draw(Solution student, Solution reference) {
        List<Point> own = measure(student);
        List<Point> allowed = inputs.stream().map(input -> new Point(size(input), budget.limit(input), false)).toList();
        boolean over = IntStream.range(0, own.size())
                .anyMatch(i -> own.get(i).stopped() || own.get(i).work() > allowed.get(i).work());
        return !over ? Optional.empty()
                : Optional.of(new GrowthChart(byText ? "n" : "m", budget.unit(), own, measure(reference), allowed)
                        .draw());
    }

    private List<Point> measure(Solution solution) {
        // What a class does once, such as filling a static table, belongs to no size.
        solution.run(solution.question().sample().inputs().get(0));
        List<Point> points = new ArrayList<>();
        try {
            for (Input input : inputs) {
                points.add(measure(solution, input));
                if (points.get(points.size() - 1).stopped()) {
                    break;
                }
            }
        } catch (Failure inConstructor) {
            return points;
        }
        return points;
    }

    private Point measure(Solution solution, Input input) {
        RecordedText text = new RecordedText(input.text());
        Supplier<Answer> call = solution.prepare(input, text);
        boolean steps = budget.unit() == Work.Unit.STEPS;
        long limit = steps ? Math.max(STEPS, 2 * budget.limit(input)) : STEPS;
        long before = Judge.stepsInTest();
        boolean stopped = false;
        try {
            Judge.within(limit, call);
        } catch (Failure failure) {
            // A slip at the very end of the text leaves the count as good as it was.
            stopped = failure.verdict() != Verdict.RUNTIME_ERROR;
        }
        return new Point(size(input), steps ? Math.min(limit, Judge.stepsInTest() - before) : text.notes().count(),
                stopped);
    }

    private int size(Input input) {
        return byText ? input.n() : input.m();
    }
}
