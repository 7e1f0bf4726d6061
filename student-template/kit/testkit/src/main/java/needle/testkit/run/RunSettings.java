package needle.testkit.run;

import java.io.Serializable;
import needle.judge.Language;

/**
 * What an assignment adds to a problem's tests.
 *
 * @param language for suites that write their messages in one language only
 * @param seed for the hidden tests' random inputs
 * @param budgetFactor by how much to raise every step budget; 1 when grading
 */
public record RunSettings(Language language, long seed, int budgetFactor) implements Serializable {
}
