package needle.judge;

import java.io.Serializable;

/** Something a suite relies on, which the problem's statement must therefore say in the same characters. */
public record Fact(Kind kind, String text) implements Serializable {
    /** A budget reads {@code reads ≤ 6n}; an example reads {@code next("aa") → [-1, 0]}. */
    public enum Kind { BUDGET, EXAMPLE }

    public static Fact budget(Work.Unit unit, String formula) {
        return new Fact(Kind.BUDGET, unit + " ≤ " + formula);
    }

    public static Fact example(String call, String value) {
        return new Fact(Kind.EXAMPLE, call + " → " + value);
    }
}
