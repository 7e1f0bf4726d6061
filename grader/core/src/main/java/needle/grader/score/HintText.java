package needle.grader.score;

/** A hint in the reader's language. The id is the same in every language. */
public record HintText(String id, String text) {
}
