package needle.grader.server.store;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import needle.grader.score.Points;
import needle.grader.server.rules.Person;

/** Points that staff added to a total or took from it. */
public record AdjustmentTable(Sql sql) {

    /** The points are negative if they were taken away. */
    public record Adjustment(long id, long person, BigDecimal points, String reason) {
    }

    public void add(String assignment, Person person, BigDecimal points, String reason) {
        sql.update("insert into adjustment (assignment, person, points, reason) values (?, ?, ?, ?)", assignment,
                person.id(), points, reason);
    }

    public void delete(Adjustment adjustment) {
        sql.update("delete from adjustment where id = ?", adjustment.id());
    }

    /** By the id of everyone who has any. */
    public Map<Long, BigDecimal> sums(String assignment) {
        return all(assignment).stream().collect(Collectors.groupingBy(Adjustment::person,
                Collectors.collectingAndThen(Collectors.toList(), AdjustmentTable::sum)));
    }

    public static BigDecimal sum(List<Adjustment> adjustments) {
        return Points.tidy(adjustments.stream().map(Adjustment::points).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    public List<Adjustment> all(String assignment) {
        return sql.list(AdjustmentTable::read, "select * from adjustment where assignment = ?", assignment);
    }

    public List<Adjustment> of(String assignment, Person person) {
        return sql.list(AdjustmentTable::read,
                "select * from adjustment where assignment = ? and person = ? order by id", assignment, person.id());
    }

    private static Adjustment read(ResultSet row) throws SQLException {
        return new Adjustment(row.getLong("id"), row.getLong("person"), Sql.points(row, "points"),
                row.getString("reason"));
    }
}
