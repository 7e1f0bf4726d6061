package needle.grader.style;

import java.io.Serializable;

/** One style finding. The rule is Checkstyle's name for it, such as {@code LineLength}. */
public record Violation(String file, int line, String rule, String message) implements Serializable {
}
