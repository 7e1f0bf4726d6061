package needle.grader.server.store;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import needle.grader.server.rules.Person;

/** Points that staff added to a total or took from it. */
public record AdjustmentTable(Sql sql) {

    /** The points are negative if they were taken away. */
    public record Adjustment(long person, BigDecimal points, String reason) {
    }

    public void add(String assignment, Adjustment adjustment) {
        sql.update("insert into adjustment (assignment, person, points, reason) values (?, ?, ?, ?)", assignment,
                adjustment.person(), adjustment.points(), adjustment.reason());
    }

    public List<Adjustment> all(String assignment) {
        return sql.list(AdjustmentTable::read, "select * from adjustment where assignment = ?", assignment);
    }

    public List<Adjustment> of(String assignment, Person person) {
        return sql.list(AdjustmentTable::read,
                "select * from adjustment where assignment = ? and person = ? order by id", assignment, person.id());
    }

    private static Adjustment read(ResultSet row) throws SQLException {
        return new Adjustment(row.getLong("person"), Sql.points(row, "points"), row.getString("reason"));
    }
}
