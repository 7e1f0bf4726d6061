package needle.testkit.run;

import java.io.Serializable;

/**
 * A test that is listed with its problem, and not found by its tags.
 *
 * @param budget steps for each of its cases, outside any call that sets a budget of its own
 * @param cases how many of its invocations the reference passes
 */
public record TestSpec(String id, String group, Visibility visibility, long budget, int cases)
        implements Serializable {
}
