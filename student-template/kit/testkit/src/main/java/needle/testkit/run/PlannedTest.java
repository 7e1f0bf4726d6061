package needle.testkit.run;

import java.io.Serializable;
import needle.testkit.base.Names;

/**
 * A test method, known before any student code runs. All invocations of a parameterized test count as one test.
 *
 * @param id such as {@code KmpTest#findsOverlaps}; unique within the problem
 */
public record PlannedTest(String problem, String group, String id, Visibility visibility) implements Serializable {
    public static String idOf(String className, String methodName) {
        return Names.simple(className) + "#" + methodName;
    }
}
