package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import needle.grader.server.store.Sql;
import needle.grader.server.store.StoreLocation;

/** Gives a new store a long history without grading it: copies, made in SQL, of a few graded uploads. */
record CopiedUploads(Cohort cohort, String assignment) {
    static final int ORIGINALS = 20;

    /** The teacher sends the originals to a running judge. */
    static CopiedUploads begin(Cohort cohort, String assignment, Mix mix) {
        IntStream.range(0, ORIGINALS).forEach(i -> cohort.teacher().hand(assignment, mix.sample(i).files()));
        cohort.awaitEmptyQueue();
        return new CopiedUploads(cohort, assignment);
    }

    /** Round by round, each student gets a copy of one original, with its file, result and attempt. */
    void add(int from, int to) {
        String original = "1 + (id - " + (ORIGINALS + 1) + ") / " + cohort.students() + " % " + ORIGINALS;
        String copies = " from upload join %s copied on copied.upload = %s where id > " + (ORIGINALS + from);
        cohort.store().database().change(tables -> {
            Sql sql = tables.sql();
            sql.update("with recursive numbers(n) as (select " + from + " union all select n + 1 from numbers "
                    + "where n < " + (to - 1) + ") insert into upload select n + " + (ORIGINALS + 1) + ", ?, 1 + n % "
                    + cohort.students() + ", n, 'copy', 2000, false from numbers", assignment);
            Map.of("upload_file", "ordinal, name, content", "result", "proposed, content",
                    "attempt", "generation, proposed, problem, version, score, steps, mistakes")
                    .forEach((table, columns) -> sql.update("insert into " + table + " select id, " + columns
                            + String.format(Locale.ROOT, copies, table, original)));
            sql.update("delete from revision");
            sql.update("insert into revision select assignment, person, count(*) from upload group by 1, 2");
            if (cohort.store().database().location() instanceof StoreLocation.Postgres) {
                sql.number("select setval(pg_get_serial_sequence('upload', 'id'), max(id)) from upload");
                // As autovacuum would have done long since.
                sql.update("analyze");
            }
        });
        // A new cap has everyone's best counted afresh.
        cohort.assign(assignment, Cohort.ASSIGNMENT + "attempts: " + to);
        assertEquals(ORIGINALS + to, cohort.count("select count(*) from attempt"));
    }
}
