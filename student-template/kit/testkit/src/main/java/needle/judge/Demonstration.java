package needle.judge;

import java.io.Serializable;
import java.util.List;

/**
 * Code at work on one input, outside any test.
 *
 * @param fields that input; empty if the problem has nothing to show
 * @param obstacle why the student's code could not be run; null if it could
 */
public record Demonstration(List<Field> fields, List<Drawing<Translated>> drawings, Translated obstacle)
        implements Serializable {
    public static final Demonstration NONE = new Demonstration(List.of(), List.of(), null);

    /** One part of an input, and the lengths that a student may give it. */
    public record Field(Translated label, String value, int minLength, int maxLength) implements Serializable {
    }

    public static Demonstration prevented(Translated obstacle) {
        return new Demonstration(List.of(), List.of(), obstacle);
    }
}
