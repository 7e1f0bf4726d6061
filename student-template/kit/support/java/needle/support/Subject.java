package needle.support;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import needle.judge.Fact;
import needle.judge.Failure;
import needle.judge.Judge;
import needle.judge.Verdict;
import needle.support.answer.Answer;
import needle.support.answer.FailedCall;
import needle.support.answer.Outcome;
import needle.support.answer.Question;
import needle.support.answer.Solution;
import needle.support.explain.Explanation;
import needle.support.input.Arguments;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Shape;
import needle.support.text.Columns;
import needle.support.text.Messages;
import needle.support.work.Budget;
import needle.support.work.FailedTrial;
import needle.support.work.HitComparison;
import needle.support.work.ReadingRule;
import needle.support.work.RoughCheck;
import needle.support.work.Thinning;
import needle.support.work.Trial;

/** One method under test. Each check returns quietly or throws a {@link Failure} that explains itself. */
public final class Subject {
    private static final int EXAMPLE_ENTRIES = 1000;
    /** A sequence runs as one call, but each of its calls is promised a budget of its own. */
    private static final int CALLS_IN_A_SEQUENCE = 4;

    private final Solution solution;
    private final Question question;
    private boolean sampled;
    private boolean foundFarMatch;

    private Subject(Solution solution) {
        this.solution = solution;
        this.question = solution.question();
    }

    public static Subject of(Question question, Function<Arguments, Object> method) {
        return new Subject(new Solution(question, arguments -> () -> method.apply(arguments)));
    }

    /** A method of an object that is made anew for each input. The constructor has a budget of its own. */
    public static <T> Subject of(Question question, Function<Arguments, T> constructor,
            BiFunction<T, Arguments, Object> method) {
        return new Subject(new Solution(question, arguments -> {
            T object = Judge.call(() -> constructor.apply(arguments));
            return () -> method.apply(object, arguments);
        }));
    }

    /** The method itself, for the grader's pictures. */
    public Solution solution() {
        return solution;
    }

    /**
     * Checks one plain call of this method. {@code value} is written as a statement writes it. {@code needle check}
     * reads these calls from a public suite's source, and holds the statements to them.
     */
    public void example(String value, Supplier<Object> call) {
        String actual;
        try {
            actual = Judge.call(() -> Answer.copyOf(call.get(), EXAMPLE_ENTRIES)).show(0);
        } catch (Failure failure) {
            explainExample(value);
            throw failure;
        }
        // For a right answer too: one that was left in a static field shows when the call is made again.
        explainExample(value);
        if (!actual.replace(" ", "").equals(value.replace(" ", ""))) {
            throw new Failure(Verdict.WRONG_ANSWER, Judge.translated(() -> new Columns(2)
                    .row(Messages.get("label.expected"), value).row(Messages.get("label.actual"), actual).toString()));
        }
    }

    /** A call hides its input, so the statement's example with that value is run in its place, if there is one. */
    private void explainExample(String value) {
        isRightOn(Cases.of(question.examples().stream()
                .filter(input -> question.expected(input).show(0).equals(value))));
    }

    /** Checks an example of the statement, given by its input. {@code value} is written as the statement writes it. */
    public void gives(Input input, String value) {
        String defined = question.expected(input).show(0);
        if (!defined.equals(value)) {
            throw new IllegalArgumentException(question.call(input) + " is " + defined + ", not " + value + ".");
        }
        Judge.state(Fact.example(question.call(input), value));
        // Twice, so that an answer left in a static field shows in the very first test.
        isRightOn(Cases.of(input, input));
    }

    /** When calls are dear, only some of the cases are run: see {@link Thinning}. */
    public void isRightOn(Cases cases) {
        isRightOn(cases, Judge.DEFAULT_STEPS);
    }

    private void isRightOn(Cases cases, long steps) {
        Budget.ANY_CALL.announce();
        List<Input> inputs = cases.inputs();
        List<Answer> expected = question.expected(cases);
        Thinning thinning = new Thinning(cases);
        for (int i = 0; i < inputs.size(); i++) {
            if (!thinning.admits(i)) {
                continue;
            }
            Input input = inputs.get(i);
            Outcome outcome = solution.run(input, expected.get(i), input.text(), steps);
            if (!outcome.passed()) {
                throw Explanation.of(solution, outcome);
            }
        }
    }

    /** Lets the slips pass that the tests of work do, such as a wrong value for "not found". */
    public void isRoughlyRightOn(Cases cases) {
        Budget.ANY_CALL.announce();
        RoughCheck.require(solution, cases);
    }

    /** {@code sequence} makes other calls, which must be among the cases, before the call that this makes. */
    public void isStillRightIn(Subject sequence, Cases cases) {
        isRightOn(cases);
        try {
            sequence.isRightOn(cases, CALLS_IN_A_SEQUENCE * Judge.DEFAULT_STEPS);
        } catch (Failure failure) {
            throw failure.withHint(Messages.hint("left-behind"));
        }
    }

    /** {@code hint} names the message {@code hint.<id>}, which says how to get within the budget. */
    public void staysWithin(Budget budget, String hint, Shape... shapes) {
        for (Shape shape : shapes) {
            Trial trial = trial(shape);
            try {
                trial.requireWithin(budget, hint);
            } catch (Failure failure) {
                boolean slow = failure.verdict() == Verdict.TOO_SLOW;
                throw slow ? failure.about(new FailedTrial(question, shape, budget)) : failure;
            }
            if (question.kind() == Question.Kind.MATCHES && !foundFarMatch) {
                trial.requireFarMatch(hint);
                foundFarMatch = true;
            }
        }
    }

    /** For a search by hashes: it compares the characters of a window that has the pattern's hash, and of no other. */
    public void comparesOnAHitOnly() {
        runSample();
        HitComparison.require(solution);
    }

    public void follows(ReadingRule rule, Shape... shapes) {
        for (Shape shape : shapes) {
            Trial trial = trial(shape);
            try {
                trial.requireOrder(rule);
            } catch (Failure failure) {
                throw failure.topic().isPresent() ? failure
                        : failure.about(new FailedCall(question, shape.full().inputs().get(0)));
            }
        }
    }

    public void isConstructedWithoutReading(Shape shape) {
        trial(shape).requireNoReadsInPreparing();
    }

    private Trial trial(Shape shape) {
        runSample();
        return new Trial(solution, shape);
    }

    /** The sample goes first: doing nothing must not pass for being fast, nor loading a class for being slow. */
    private void runSample() {
        if (!sampled) {
            isRoughlyRightOn(question.sample());
            sampled = true;
        }
    }
}
