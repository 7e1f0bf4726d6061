package needle.testkit.style;

import java.io.Serializable;
import needle.judge.Texts;
import needle.judge.Translated;

/** One style finding. The rule is Checkstyle's name for it, such as {@code LineLength}. */
public record Violation(String file, int line, String rule, Translated message) implements Serializable {
    /** The rule of the one finding that stands for a whole file which Checkstyle could not get through. */
    public static final String UNCHECKED = "Unchecked";

    public static Violation unchecked(String file) {
        return new Violation(file, 1, UNCHECKED, new Texts(Violation.class).translated("unchecked"));
    }
}
