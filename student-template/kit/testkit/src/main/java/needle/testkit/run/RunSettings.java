package needle.testkit.run;

import java.io.Serializable;
import needle.judge.Language;

/**
 * What an assignment adds to a problem's tests.
 *
 * @param language for suites that write their messages in one language only
 * @param seed for the hidden tests' random inputs
 * @param budgetFactor by how much to raise every step budget; 1 when grading
 * @param illustrated whether anyone will read the failures, so that they are worth drawing and profiling
 */
public record RunSettings(Language language, long seed, int budgetFactor, boolean illustrated)
        implements Serializable {
    /** Settings without pictures. */
    public RunSettings(Language language, long seed, int budgetFactor) {
        this(language, seed, budgetFactor, false);
    }
}
