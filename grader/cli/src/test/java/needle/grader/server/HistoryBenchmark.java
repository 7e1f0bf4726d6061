package needle.grader.server;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How pages slow down as the same students' histories grow, all in one assignment. */
record HistoryBenchmark(Cohort cohort, Path folder) {
    private static final int PROBLEMS = 10;
    private static final int ROUNDS = 200;
    private static final int ROUNDS_OF_WHOLE_CLASS = 15;

    void run(int fewer, int more) {
        try (cohort; JudgeProcess server = cohort.serve(folder)) {
            Mix mix = new Mix(PROBLEMS);
            server.awaitReady();
            CopiedUploads uploads = CopiedUploads.begin(cohort, "week", mix);
            uploads.add(0, fewer);
            measure();
            Map<String, Double> before = measure();
            uploads.add(fewer, more);
            measure().forEach((page, after) ->
                    JudgeBenchmark.say("%-40s median %6.1f ms with %d, %6.1f ms with %d: x%.2f",
                    page, before.get(page), fewer, after, more, after / before.get(page)));
        }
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
                        .get(page.replace("OWN", Integer.toString(CopiedUploads.ORIGINALS + 1 + student))).expect(200);
                times.addSince(start);
            }
            medians.put(page, times.millis(50));
        }
        return medians;
    }
}
