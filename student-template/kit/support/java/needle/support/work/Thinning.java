package needle.support.work;

import needle.judge.Judge;
import needle.support.input.Cases;

/**
 * Bounds a test by counted steps. Cheap calls are made on all the cases, and dear ones on the first 128, 64, 32 and so
 * on by priority. So the same code always meets the same cases, whatever the machine and its load.
 */
public final class Thinning {
    /** Each set of cases may take half of what is left of this. Its first case by priority is run in any event. */
    private static final long STEPS_PER_TEST = 60_000_000;
    /** Leaves room for a static table, which the first call fills for all. */
    private static final long STEPS_TO_LOAD = 500_000;
    /** About the least that a table with an entry for each character costs. */
    private static final long DEAR_CALL = 50_000;
    private static final int MOST_DEAR_CALLS = 128;

    private final Cases cases;
    private final long start = Judge.stepsInTest();
    private final long allowance = (STEPS_PER_TEST - start) / 2;
    private int calls;

    public Thinning(Cases cases) {
        this.cases = cases;
    }

    /** Whether to run the case with this index. Ask once for each, in order. */
    public boolean admits(int index) {
        boolean admitted = cases.priority(index) < Math.max(1, affordable());
        calls += admitted ? 1 : 0;
        return admitted;
    }

    private long affordable() {
        long spent = Judge.stepsInTest() - start;
        if (spent >= allowance) {
            return 0;
        }
        long each = Math.max(1, (spent - STEPS_TO_LOAD) / Math.max(1, calls));
        long count = Long.highestOneBit(allowance / each);
        return each < DEAR_CALL ? count : Math.min(count, MOST_DEAR_CALLS);
    }
}
