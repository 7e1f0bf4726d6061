package needle.testkit.run;

import java.io.Serializable;
import java.util.List;

/**
 * What the reference did in a problem's tests.
 *
 * @param title the display name of the first suite; null if it has none of its own
 */
public record Measurements(String title, List<Test> tests) implements Serializable {
    /** The JUnit tag that hides a test from students. */
    public static final String HIDDEN_TAG = "hidden";

    /**
     * One test method.
     *
     * @param cases how many invocations passed; none if it is disabled
     * @param steps of the dearest invocation, outside any call that sets a budget of its own
     */
    public record Test(String id, String title, List<String> tags, TestOutcome outcome, int cases, long steps)
            implements Serializable {
    }
}
