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
    private static final String SOURCES = "select id, yaml, default_zone, released, staff_only from assignment";


    /**
     * Where an assignment's results stand.
     *
     * @param rejudges how many have been started
     * @param outdatedThrough the last upload whose result needs a rejudge, or 0; null in a store that did not note it
     */
    public record State(long generation, long rejudges, boolean rejudging, boolean rejudgeApplied,
            Long outdatedThrough) {
    }

    /** The newest first. */
    public List<AssignmentSource> all() {
        return sql.list(AssignmentTable::read, SOURCES + " order by created_at desc, id");
    }

    public Optional<AssignmentSource> byId(String id) {
        return sql.first(AssignmentTable::read, SOURCES + " where id = ?", id);
    }

    public void save(AssignmentSource source, Instant now) {
        sql.update("""
                insert into assignment (id, yaml, default_zone, created_at, outdated_through) values (?, ?, ?, ?, 0)
                on conflict (id) do update set yaml = excluded.yaml""",
                source.id(), source.yaml(), source.defaultZone().getId(), now);
    }

    /** With all that belongs to it. */
    public void delete(String id) {
        sql.update("delete from assignment where id = ?", id);
    }

    public void setReleased(String id, boolean released) {
        sql.update("update assignment set released = ? where id = ?", released, id);
    }

    public void setStaffOnly(String id, boolean staffOnly) {
        sql.update("update assignment set staff_only = ? where id = ?", staffOnly, id);
    }

    public boolean isRejudging(String id) {
        return sql.number("select count(*) from assignment where id = ? and rejudging", id) > 0;
    }

    public Optional<State> state(String id) {
        return sql.first(row -> new State(row.getLong("generation"), row.getLong("rejudges"),
                row.getBoolean("rejudging"), row.getBoolean("rejudge_applied"), Sql.nullable(row, "outdated_through")),
                "select generation, rejudges, rejudging, rejudge_applied, outdated_through from assignment "
                + "where id = ?", id);
    }

    /** False if results of the last one are still to be cleared away. */
    public boolean startRejudge(String id) {
        return sql.update("""
                update assignment set rejudging = true, rejudge_applied = false, rejudges = rejudges + 1
                where id = ? and not exists (select 1 from result join upload on upload.id = result.upload
                    where proposed and upload.assignment = ?)""", id, id) > 0;
    }

    /** Call it before the jobs are deleted: an upload on which the rejudge failed stays outdated. */
    public void endRejudge(String id, boolean applied) {
        sql.update("update assignment set rejudging = false, rejudge_applied = ? where id = ?", applied, id);
        if (applied) {
            sql.update("""
                    update assignment set outdated_through = (select coalesce(max(upload.id), 0)
                        from job join upload on upload.id = job.upload
                        where proposed and upload.assignment = ? and upload.id <= outdated_through)
                    where id = ?""", id, id);
        }
    }

    /** Notes that all results so far need a rejudge. */
    public void markOutdated(String id) {
        sql.update("update assignment set outdated_through = ? where id = ?", sql.number(
                "select max(id) from upload where assignment = ? and id not in (select upload from job "
                + "where not proposed)", id), id);
    }

    /** A number that no other recount has. */
    public long newGeneration(String id) {
        return sql.number("update assignment set last_generation = last_generation + 1 where id = ? "
                + "returning last_generation", id);
    }

    public void putInForce(String id, long generation) {
        sql.update("update assignment set generation = ? where id = ?", generation, id);
    }

    /** The ids of all problems on which anyone has a score. */
    public List<String> scoredProblems() {
        return sql.list(row -> row.getString(1), "select distinct problem from counted join assignment "
                + "on assignment.id = counted.assignment and assignment.generation = counted.generation order by 1");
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
                ZoneId.of(row.getString("default_zone")), row.getBoolean("released"), row.getBoolean("staff_only"));
    }
}
