package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import needle.grader.server.assignments.Assignments;
import needle.grader.server.store.Sql;
import needle.grader.server.store.StoreLocation;

/** How pages slow down as the same students' histories grow, all in one assignment. */
record HistoryBenchmark(Cohort cohort, Path folder) {
    private static final int PROBLEMS = 10;
    private static final int ORIGINALS = 2 * PROBLEMS;
    private static final int ROUNDS = 200;
    private static final int ROUNDS_OF_WHOLE_CLASS = 15;

    void run(int fewer, int more) {
        try (cohort; JudgeProcess server = cohort.serve(folder)) {
            Mix mix = new Mix(PROBLEMS);
            server.awaitReady();
            IntStream.range(0, ORIGINALS).forEach(i -> cohort.teacher().hand("week", mix.sample(i).files()));
            cohort.awaitEmptyQueue();
            copyUploads(0, fewer);
            measure();
            Map<String, Double> before = measure();
            copyUploads(fewer, more);
            measure().forEach((page, after) ->
                    JudgeBenchmark.say("%-40s median %6.1f ms with %d, %6.1f ms with %d: x%.2f",
                    page, before.get(page), fewer, after, more, after / before.get(page)));
        }
    }

    /** Round by round, each student gets a copy of one of the graded originals, with its file, result and attempt. */
    private void copyUploads(int from, int to) {
        String original = "1 + (id - " + (ORIGINALS + 1) + ") / " + cohort.students() + " % " + ORIGINALS;
        String copies = " from upload join %s copied on copied.upload = %s where id > " + (ORIGINALS + from);
        cohort.store().database().change(tables -> {
            Sql sql = tables.sql();
            sql.update("with recursive numbers(n) as (select " + from
                    + " union all select n + 1 from numbers where n < "
                    + (to - 1) + ") insert into upload select n + " + (ORIGINALS + 1) + ", 'week', 1 + n % "
                    + cohort.students() + ", n, 'copy', 2000 from numbers");
            Map.of("upload_file", "ordinal, name, content", "result", "proposed, content",
                    "attempt", "proposed, problem, version, score, steps, mistakes")
                    .forEach((table, columns) -> sql.update("insert into " + table + " select id, " + columns
                            + String.format(Locale.ROOT, copies, table, original)));
            if (cohort.store().database().location() instanceof StoreLocation.Postgres) {
                // As autovacuum would have done long since.
                sql.update("analyze");
            }
        });
        // Saving an assignment counts everyone's best afresh.
        new Assignments(cohort.store(), "teacher").save("week", "week.yaml", Cohort.ASSIGNMENT + "# " + to);
        assertEquals(ORIGINALS + to, cohort.count("select count(*) from attempt"));
    }

    private Map<String, Double> measure() {
        Map<String, Double> medians = new LinkedHashMap<>();
        for (String page : List.of("/", "/assignments/week", "/assignments/week/problems/kmp", "/submissions/OWN",
                "/assignments/week/standings", "/staff/assignments/week")) {
            Timings times = new Timings();
            boolean staff = page.startsWith("/staff");
            for (int i = 0; i < (staff || page.endsWith("standings") ? ROUNDS_OF_WHOLE_CLASS : ROUNDS); i++) {
                int student = i * 37 % cohort.students();
                long start = System.nanoTime();
                (staff ? cohort.teacher() : cohort.client(student))
                        .get(page.replace("OWN", Integer.toString(ORIGINALS + 1 + student))).expect(200);
                times.addSince(start);
            }
            medians.put(page, times.millis(50));
        }
        return medians;
    }
}
