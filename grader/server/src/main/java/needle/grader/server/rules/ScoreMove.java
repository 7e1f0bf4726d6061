package needle.grader.server.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How one student's total on one assignment moves. Points are null where the gradebook's cell is empty.
 *
 * @param problems only those whose points move
 */
public record ScoreMove(String assignment, String login, String name, BigDecimal before, BigDecimal after,
        List<ProblemMove> problems) {
    /** The same for one problem. */
    public record ProblemMove(String problem, BigDecimal before, BigDecimal after) {
        @Override
        public String toString() {
            return problem + " " + arrow(before, after);
        }
    }

    /** Empty if nothing moves. */
    public static Optional<ScoreMove> between(String assignment, Total before, Total after) {
        List<ProblemMove> problems = Stream.concat(before.problems().stream(), after.problems().stream())
                .map(Counted::problem).distinct().sorted()
                .map(id -> new ProblemMove(id, before.problem(id).map(Counted::points).orElse(null),
                        after.problem(id).map(Counted::points).orElse(null)))
                .filter(move -> !Objects.equals(move.before(), move.after())).toList();
        return Optional.of(new ScoreMove(assignment, after.person().login(), after.person().name(), before.points(),
                after.points(), problems))
                .filter(move -> !problems.isEmpty() || !Objects.equals(move.before, move.after));
    }

    /** Whether the total is lower afterwards, or the points of any problem. */
    public boolean falls() {
        return falls(before, after) || problems.stream().anyMatch(each -> falls(each.before(), each.after()));
    }

    @Override
    public String toString() {
        return login + " " + arrow(before, after);
    }

    private static boolean falls(BigDecimal from, BigDecimal to) {
        return from != null && from.compareTo(to == null ? BigDecimal.ZERO : to) > 0;
    }

    private static String arrow(BigDecimal from, BigDecimal to) {
        return Objects.toString(from, "–") + " → " + Objects.toString(to, "–");
    }
}
