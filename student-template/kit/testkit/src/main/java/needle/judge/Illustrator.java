package needle.judge;

import java.util.List;

/**
 * A course's pictures of running code. A course that has any names its class in
 * {@code META-INF/services/needle.judge.Illustrator}. Only the grader calls it, and apart from the tests, so nothing
 * that it does can change a verdict. It calls code through {@link Judge}, as a suite does.
 *
 * <p>A side's code is reached through the classes of the problem's public suites, linked to that side.
 */
public interface Illustrator {
    /** Draws a failure, given what it is {@link Failure#about}. */
    List<Drawing<Translated>> explain(String problem, Object topic, List<Class<?>> student, List<Class<?>> reference);

    /** The reference at work on the statement's example. */
    Demonstration example(String problem, List<Class<?>> reference);

    /** Both sides at work on values that a student gave, one for each field of the example. */
    Demonstration compare(String problem, List<String> values, List<Class<?>> student, List<Class<?>> reference);
}
