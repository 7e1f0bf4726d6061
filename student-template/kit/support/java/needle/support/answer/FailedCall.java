package needle.support.answer;

import needle.support.input.Input;

/** What a failure is about, for the grader to draw: one method on one input. */
public record FailedCall(Question question, Input input) {
}
