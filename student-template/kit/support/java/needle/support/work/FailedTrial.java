package needle.support.work;

import needle.support.answer.Question;
import needle.support.input.Shape;

/** What a failure is about, for the grader to draw: one method that went over a budget on a large input. */
public record FailedTrial(Question question, Shape shape, Budget budget) {
}
