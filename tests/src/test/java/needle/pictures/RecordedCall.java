package needle.pictures;

import java.util.List;
import java.util.stream.IntStream;
import needle.judge.Judge;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.support.answer.Answer;
import needle.support.answer.Outcome;
import needle.support.answer.Solution;
import needle.support.input.Input;

/**
 * One call on a short input.
 *
 * @param reads positions of the text, in order; the last is outside it if that is why the call threw
 * @param copied whether it turned the text, or a part of it, into a string
 */
record RecordedCall(Outcome outcome, List<Integer> reads, boolean copied) {
    static RecordedCall of(Solution solution, Input input) {
        RecordedText text = new RecordedText(input.text());
        Outcome outcome = solution.run(input, solution.question().expected(input), text, Judge.DEFAULT_STEPS);
        List<Integer> asked = text.notes().positions();
        // Code may read past the end on purpose, and catch the exception.
        boolean threw = outcome.verdict() == Verdict.RUNTIME_ERROR;
        return new RecordedCall(outcome, IntStream.range(0, asked.size())
                .filter(i -> asked.get(i) >= 0 && asked.get(i) < input.n() || threw && i == asked.size() - 1)
                .mapToObj(asked::get).toList(), text.notes().copied());
    }

    Input input() {
        return outcome.input();
    }

    Answer answer() {
        return outcome.actual();
    }

    /** Whether its answer names this position. */
    boolean reports(int position) {
        return answer() instanceof Answer.Single single ? single.value() == position
                : IntStream.of(outcome.actualNumbers()).anyMatch(each -> each == position);
    }

    /** Its answer, or why there is none. */
    Translated result() {
        return answer() == null ? Translated.of(outcome.verdict()::title) : Translated.same(answer().show(0));
    }
}
