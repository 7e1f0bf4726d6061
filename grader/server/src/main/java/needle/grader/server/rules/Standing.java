package needle.grader.server.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * One line of the standings.
 *
 * @param measured how many problems the steps are summed over
 */
public record Standing(int rank, Person person, BigDecimal points, int measured, long steps) {
    /** Leaving a problem out saves its steps, so steps decide only between equal numbers of problems. */
    private static final Comparator<Standing> ORDER = Comparator.comparing(Standing::points)
            .thenComparingInt(Standing::measured).reversed().thenComparingLong(Standing::steps);

    /** By points, and then by fewest steps. Equals share a rank. */
    public static List<Standing> of(List<Total> totals) {
        List<Standing> ranked = new ArrayList<>();
        Standing previous = null;
        for (Standing each : totals.stream().filter(total -> total.points() != null).map(Standing::unranked)
                .sorted(ORDER.thenComparing(standing -> standing.person.nickname())).toList()) {
            int rank = previous != null && ORDER.compare(previous, each) == 0 ? previous.rank : ranked.size() + 1;
            previous = new Standing(rank, each.person, each.points, each.measured, each.steps);
            ranked.add(previous);
        }
        return ranked;
    }

    private static Standing unranked(Total total) {
        List<Long> steps = total.problems().stream().map(Counted::steps).filter(Objects::nonNull).toList();
        return new Standing(0, total.person(), total.points(), steps.size(),
                steps.stream().mapToLong(Long::longValue).sum());
    }
}
