package needle.grader.compile;

import java.util.Map;

/** A compiled submission, to be asked about one problem's class at a time. */
public final class Compilation {
    private final Map<String, ProblemBuilder> problems;

    Compilation(Map<String, ProblemBuilder> problems) {
        this.problems = problems;
    }

    public Build buildOf(String className) {
        return problems.get(className).build();
    }

    public Reading readingOf(String className) {
        return problems.get(className).reading();
    }
}
