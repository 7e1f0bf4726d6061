package needle.grader.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import needle.grader.lms.WrittenGrades;
import needle.grader.server.rules.AssignmentSource;

/** The assignments. */
public record AssignmentTable(Sql sql) {

    /** The newest first. */
    public List<AssignmentSource> all() {
        return sql.list(AssignmentTable::read, "select * from assignment order by created_at desc, id");
    }

    public Optional<AssignmentSource> byId(String id) {
        return sql.first(AssignmentTable::read,
                "select id, yaml, default_zone, released from assignment where id = ?", id);
    }

    public void save(AssignmentSource source, Instant now) {
        sql.update("""
                insert into assignment (id, yaml, default_zone, released, created_at) values (?, ?, ?, ?, ?)
                on conflict (id) do update set yaml = excluded.yaml, released = excluded.released""",
                source.id(), source.yaml(), source.defaultZone().getId(), source.released(), now);
    }

    /** With all that belongs to it. */
    public void delete(String id) {
        sql.update("delete from assignment where id = ?", id);
    }

    public void setReleased(String id, boolean released) {
        sql.update("update assignment set released = ? where id = ?", released, id);
    }

    public boolean isRejudging(String id) {
        return sql.number("select count(*) from assignment where id = ? and rejudging", id) > 0;
    }

    public void setRejudging(String id, boolean rejudging) {
        sql.update("update assignment set rejudging = ? where id = ?", rejudging, id);
    }

    /** The grades that Needle has put into Moodle or Canvas sheets, which it may therefore replace. */
    public WrittenGrades writtenGrades(String id) {
        return sql.first(row -> row.getString(1), "select written_grades from assignment where id = ?", id)
                .map(WrittenGrades::parse).orElse(WrittenGrades.NONE);
    }

    public void setWrittenGrades(String id, WrittenGrades grades) {
        sql.update("update assignment set written_grades = ? where id = ?", grades.render(), id);
    }

    private static AssignmentSource read(ResultSet row) throws SQLException {
        return new AssignmentSource(row.getString("id"), row.getString("yaml"),
                ZoneId.of(row.getString("default_zone")), row.getBoolean("released"));
    }
}
