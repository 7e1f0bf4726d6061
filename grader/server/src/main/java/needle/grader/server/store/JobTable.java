package needle.grader.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import needle.grader.server.rules.Upload;

/**
 * The queue. What db-scheduler hands out is not a job but a person's turn, in which one of their jobs is graded. A
 * person has at most one turn, so they hold at most one worker, and after it they go to the back. Turns are written
 * here and not through db-scheduler's client, so that they commit together with an upload or a result.
 */
public record JobTable(Sql sql) {
    public static final String TASK = "turn";

    private static final String THIS_TURN = " where task_name = '" + TASK + "' and task_instance = ?";
    private static final String OF_ASSIGNMENT = " and upload in (select id from upload where assignment = ?)";
    private static final int UPLOAD_PRIORITY = 1;
    private static final int REJUDGE_PRIORITY = 0;

    /**
     * One upload to grade.
     *
     * @param proposed whether it belongs to a rejudge
     * @param retriedBy who put it back in the queue; null for nobody
     */
    public record Job(long id, long upload, long person, boolean proposed, int faults, boolean setAside,
            String retriedBy) {
    }

    /** The version tells this turn from a later one of the same person, which another node may hold. */
    public record Turn(long person, long version) {
    }

    /** How much is waiting or running. The oldest is null if no upload is. */
    public record Backlog(long uploads, long rejudges, long running, long setAside, Instant oldest) {
    }

    public void add(Upload upload) {
        sql.update("insert into job (upload, person, proposed) values (?, ?, false)", upload.id(), upload.person());
        askForTurns(List.of(Map.entry(upload.person(), UPLOAD_PRIORITY)));
    }

    public void addRejudge(String assignment) {
        sql.update("insert into job (upload, person, proposed) select id, person, true from upload "
                + "where assignment = ? order by id", assignment);
        askForTurns();
    }

    public void deleteRejudge(String assignment) {
        sql.update("delete from job where proposed" + OF_ASSIGNMENT, assignment);
    }

    /** Drops the ordinary jobs of uploads to which a rejudge has given a result. */
    public void deleteAnswered(String assignment) {
        sql.update("delete from job where not proposed and exists (select 1 from result where proposed "
                + "and result.upload = job.upload)" + OF_ASSIGNMENT, assignment);
    }

    /** Their new uploads in order, and then their share of any rejudge. */
    public Optional<Job> next(long person) {
        return sql.first(JobTable::read,
                "select * from job where person = ? and not set_aside order by proposed, id limit 1", person);
    }

    /** The upload's own job, which is gone once it has a result. */
    public Optional<Job> of(Upload upload) {
        return sql.first(JobTable::read, "select * from job where upload = ? and not proposed", upload.id());
    }

    /** The jobs of this person's own uploads. */
    public List<Job> ofPerson(long person) {
        return sql.list(JobTable::read, "select * from job where person = ? and not proposed order by id", person);
    }

    public List<Job> ofAssignment(String assignment, boolean proposed) {
        return sql.list(JobTable::read, "select job.* from job cross join upload "
                + "where upload.id = job.upload and proposed = ? and assignment = ?", proposed, assignment);
    }

    public List<Job> setAside() {
        return sql.list(JobTable::read, "select * from job where set_aside order by id");
    }

    /** False if the job was no longer there: another node finished it, or its rejudge was cancelled. */
    public boolean delete(Job job) {
        return sql.update("delete from job where id = ?", job.id()) > 0;
    }

    public void countFault(Job job, int setAsideAt) {
        sql.update("update job set faults = faults + 1, set_aside = faults + 1 >= ? where id = ?", setAsideAt,
                job.id());
        sql.update("update upload set was_set_aside = true where id in (select upload from job where id = ? "
                + "and set_aside and not proposed)", job.id());
    }

    public void retrySetAside(String actor) {
        sql.update("update job set faults = 0, set_aside = false, retried_by = ? where set_aside", actor);
        askForTurns();
    }

    /** Sends the person to the back of the queue, or out of it if they have no job left. */
    public void endTurn(Turn turn) {
        String person = Long.toString(turn.person());
        next(turn.person()).ifPresentOrElse(
                job -> sql.update("update scheduled_tasks set picked = false, picked_by = null, last_heartbeat = null, "
                        + "version = version + 1, execution_time = ?, priority = ?" + THIS_TURN + " and version = ?",
                        Instant.now(), job.proposed() ? REJUDGE_PRIORITY : UPLOAD_PRIORITY, person, turn.version()),
                () -> sql.update("delete from scheduled_tasks" + THIS_TURN, person));
    }

    /** 0 if the job is running, and 1 if it is the next to run. */
    public long place(Job job) {
        long ownAhead = sql.number("select count(*) from job where person = ? and not proposed and not set_aside "
                + "and id < ?", job.person(), job.id());
        return ownAhead + sql.number("""
                select case when picked then 0 else 1 + (select count(*) from scheduled_tasks other
                    where other.priority = own.priority and other.execution_time < own.execution_time
                    and not other.picked) end
                from scheduled_tasks own""" + THIS_TURN, Long.toString(job.person()));
    }

    public Backlog backlog() {
        long oldest = sql.number("select min((select received_at from upload where id = job.upload)) from job "
                + "where not proposed and not set_aside");
        return new Backlog(sql.number("select count(*) from job where not proposed and not set_aside"),
                sql.number("select count(*) from job where proposed and not set_aside"),
                sql.number("select count(*) from scheduled_tasks where picked"),
                sql.number("select count(*) from job where set_aside"),
                oldest == 0 ? null : Instant.ofEpochMilli(oldest));
    }

    /** Gives a turn to everyone who has a job. */
    void askForTurns() {
        askForTurns(sql.list(row -> Map.entry(row.getLong(1), row.getInt(2)),
                "select person, max(case when proposed then "
                + REJUDGE_PRIORITY + " else " + UPLOAD_PRIORITY + " end) from job where not set_aside "
                + "group by person order by min(id)"));
    }

    /** Takes people's ids with their priorities. */
    private void askForTurns(List<Map.Entry<Long, Integer>> people) {
        // Versions start from the time, so that a new row never repeats one that a stalled node still remembers.
        Instant now = Instant.now();
        sql.batch("""
                insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version, priority)
                values (?, ?, ?, false, ?, ?) on conflict (task_name, task_instance)
                do update set priority = excluded.priority, execution_time = excluded.execution_time
                where scheduled_tasks.priority < excluded.priority""", people,
                each -> new Object[] {TASK, Long.toString(each.getKey()), now, now, each.getValue()});
    }

    private static Job read(ResultSet row) throws SQLException {
        return new Job(row.getLong("id"), row.getLong("upload"), row.getLong("person"), row.getBoolean("proposed"),
                row.getInt("faults"), row.getBoolean("set_aside"), row.getString("retried_by"));
    }
}
