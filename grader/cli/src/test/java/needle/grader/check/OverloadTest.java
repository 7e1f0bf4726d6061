package needle.grader.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import needle.grader.Graders;
import needle.grader.Sources;
import needle.grader.course.Assignment;
import needle.grader.course.Problem;
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;
import needle.judge.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The load of the machine decides nothing, even for the right solutions that cost most. */
@Tag("long")
class OverloadTest {
    private static final int BUSY_THREADS = 16;
    private static final Map<String, String> DEAREST = Map.of(
            "rabin-karp", "right/big-integer-rolling.java", "horspool", "right/full-map.yaml",
            "sunday", "right/array-table.java", "suffix-array", "right/comparator-doubling.java");

    @Test
    void theDearestRightSolutionsGetTheSameJsonBesideBusyThreads() {
        Assignment assignment = Graders.assignment(DEAREST.keySet().toArray(String[]::new));
        Sources sources = Sources.reference();
        for (Problem problem : assignment.problems()) {
            sources.with(problem.source(), new Solutions(Graders.COURSE.kit(), problem).read().stream()
                    .filter(known -> known.name().equals(DEAREST.get(problem.id()))).findFirst().orElseThrow()
                    .source());
        }
        Grade alone = Graders.grade(sources, assignment);
        alone.problems().forEach(problem -> assertEquals(Verdict.ACCEPTED, problem.verdict(), problem.id()));

        List<Thread> load = Stream.generate(() -> new Thread(OverloadTest::spin)).limit(BUSY_THREADS).toList();
        load.forEach(Thread::start);
        try {
            assertEquals(JsonReport.render(alone), JsonReport.render(Graders.grade(sources, assignment)));
        } finally {
            load.forEach(Thread::interrupt);
        }
    }

    private static void spin() {
        while (!Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
        }
    }
}
