package needle.grader.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import needle.grader.score.ProblemGrade;
import needle.judge.Verdict;
import needle.judge.Work;

/** How near a problem came to its budgets. */
final class PeakWork {
    private PeakWork() {
    }

    /** For each unit that was counted, the call that used the greatest share of its budget. */
    static List<Work> of(ProblemGrade problem) {
        List<Work> all = problem.tests().stream().filter(test -> test.verdict() != Verdict.NOT_IMPLEMENTED)
                .flatMap(test -> test.work().stream()).toList();
        return Arrays.stream(Work.Unit.values())
                .flatMap(unit -> all.stream().filter(work -> work.unit() == unit && work.used() > 0)
                        .max(Comparator.comparingDouble(Work::share)).stream())
                .toList();
    }
}
