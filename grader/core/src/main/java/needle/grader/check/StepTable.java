package needle.grader.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import needle.grader.supervisor.Results;
import needle.judge.Work;
import needle.testkit.base.DisplayWidth;

/** The steps that a problem's solutions take, from which an instructor can set a budget without guessing. */
final class StepTable {
    /** Students write the right algorithm in dearer ways than the few that are known. */
    private static final int ROOM = 10;
    /** Enough for a table or some debugging output, however cheap the problem. */
    private static final long SPARE_STEPS = 100_000;

    private final Map<String, Optional<Work>> dearest = new LinkedHashMap<>();
    private long dearestRight;

    void add(String solution, Results results, boolean right) {
        Optional<Work> work = results.outcomes().values().stream().flatMap(outcome -> outcome.work().stream())
                .filter(each -> each.unit() == Work.Unit.STEPS)
                .max(Comparator.comparing((Work each) -> each.used() > each.budget()).thenComparing(Work::used));
        dearest.put(solution, work);
        if (right) {
            dearestRight = Math.max(dearestRight, work.map(Work::used).orElse(0L));
        }
    }

    /** A line for each solution with its dearest call, and then the proposal. */
    List<String> lines() {
        int width = dearest.keySet().stream().mapToInt(DisplayWidth::of).max().orElse(0);
        List<String> lines = new ArrayList<>();
        dearest.forEach((solution, found) -> found.ifPresent(work -> lines.add(DisplayWidth.padRight(solution, width)
                + String.format(Locale.ROOT, work.used() > work.budget() ? "  %3$13s of %2$,d" : "  %1$,13d of %2$,d",
                        work.used(), work.budget(), "all"))));
        if (dearestRight > 0) {
            lines.add(String.format(Locale.ROOT, "proposed budget: %d (%d times the dearest right solution, plus %d)",
                    new BigDecimal(ROOM * dearestRight + SPARE_STEPS).round(new MathContext(2, RoundingMode.UP))
                            .longValue(), ROOM, SPARE_STEPS));
        }
        return lines;
    }
}
