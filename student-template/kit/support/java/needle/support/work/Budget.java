package needle.support.work;

import needle.judge.Fact;
import needle.judge.Judge;
import needle.judge.Work.Unit;
import needle.support.input.Input;

/** How much work one call may do. The limit is computed from the very formula that the statement gives. */
public record Budget(Unit unit, String formula) {
    public static final Budget ANY_CALL = steps(String.valueOf(Judge.DEFAULT_STEPS));

    // The constants leave room for a debugging println in the inner loop, and for tables of 65,536 entries.
    public static final Budget LINEAR_SEARCH = steps("100(n + m) + 1000000");
    public static final Budget LINEAR_IN_PATTERN = steps("100m + 1000000");
    public static final Budget LINEAR_IN_TEXT = steps("100n + 1000000");
    public static final Budget SUFFIX_SORTING = steps("20n(log₂n)² + 1000000");
    public static final Budget BINARY_SEARCH_STEPS = steps("200m(log₂n + 1)");
    public static final Budget LCP_QUERY_STEPS = steps("100(m + log₂n) + 10000");

    public static final Budget ONE_PASS = reads("6n");
    public static final Budget SKIPPING = reads("16n/m");
    public static final Budget BINARY_SEARCH_READS = reads("8m(log₂n + 1)");
    public static final Budget LCP_QUERY_READS = reads("6(m + log₂n)");

    public static Budget steps(String formula) {
        return new Budget(Unit.STEPS, formula);
    }

    public static Budget reads(String formula) {
        return new Budget(Unit.READS, formula);
    }

    public long limit(Input input) {
        return Formula.evaluate(formula, input.n(), input.m());
    }

    /** Tells {@code needle check} that the statement must give this budget. */
    public void announce() {
        Judge.state(Fact.budget(unit, formula));
    }
}
