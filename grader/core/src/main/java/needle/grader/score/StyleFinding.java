package needle.grader.score;

/** A violation of a style rule in the reader's language. */
public record StyleFinding(String file, int line, String rule, String message) {
}
