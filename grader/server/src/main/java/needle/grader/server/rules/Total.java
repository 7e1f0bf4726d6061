package needle.grader.server.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import needle.grader.score.Points;

/**
 * One person's result on one assignment.
 *
 * @param adjustment the sum of what staff added and took away
 */
public record Total(Person person, List<Counted> problems, BigDecimal adjustment) {

    /** Null if there is nothing to score, so that it cannot be taken for an earned 0. */
    public BigDecimal points() {
        if (problems.isEmpty() && adjustment.signum() == 0) {
            return null;
        }
        return Points.tidy(problems.stream().map(Counted::points).reduce(adjustment, BigDecimal::add)
                .max(BigDecimal.ZERO));
    }

    public Optional<Counted> problem(String id) {
        return problems.stream().filter(counted -> counted.problem().equals(id)).findFirst();
    }
}
