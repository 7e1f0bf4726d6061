package needle.support.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import needle.judge.Failure;
import needle.judge.Judge;
import needle.judge.Verdict;
import needle.support.text.Columns;
import needle.support.text.Messages;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestExecutionResult.Status;

/** The end of a test run: the failures worth reading, and then one line a problem. */
final class Summary {
    /** A finished test, with what its last call printed. */
    record Test(String name, TestExecutionResult result, String printed) {
        boolean passed() {
            return result.getStatus() == Status.SUCCESSFUL;
        }

        boolean hitStub() {
            return thrown() instanceof Failure failure && failure.verdict() == Verdict.NOT_IMPLEMENTED;
        }

        Throwable thrown() {
            return result.getThrowable().orElse(null);
        }
    }

    private final Map<String, List<Test>> bySuite = new TreeMap<>();

    void add(String suite, Test test) {
        bySuite.computeIfAbsent(suite, key -> new ArrayList<>()).add(test);
    }

    @Override
    public String toString() {
        if (bySuite.isEmpty()) {
            return "";
        }
        StringBuilder failures = new StringBuilder();
        Columns table = new Columns(3);
        bySuite.forEach((suite, tests) -> {
            worthReading(tests).forEach(test -> failures.append('\n').append(describe(suite, test)));
            table.row("  " + suite.replaceFirst("Test$", ""), Messages.get("console." + state(tests)),
                    Messages.get("console.count", tests.stream().filter(Test::passed).count(), tests.size()));
        });
        return failures + "\n" + table + "\n\n" + advice().map(line -> line + "\n\n").orElse("");
    }

    private static String state(List<Test> tests) {
        if (tests.stream().allMatch(Test::passed)) {
            return "passing";
        }
        return tests.stream().allMatch(Test::hitStub) ? "not-started" : "failing";
    }

    /** One failure a problem, unless only one problem ran. A stub is news only when nothing else is wrong. */
    private List<Test> worthReading(List<Test> tests) {
        List<Test> mistakes = tests.stream()
                .filter(test -> test.result().getStatus() == Status.FAILED && !test.hitStub()).toList();
        if (bySuite.size() == 1 && !mistakes.isEmpty()) {
            return mistakes;
        }
        if (bySuite.size() > 1 && state(tests).equals("not-started")) {
            return List.of();
        }
        return (mistakes.isEmpty() ? tests.stream().filter(Test::hitStub) : mistakes.stream()).limit(1).toList();
    }

    private Optional<String> advice() {
        if (bySuite.values().stream().allMatch(tests -> state(tests).equals("passing"))) {
            return Optional.of(Messages.get("console.more-at-grading"));
        }
        return bySuite.keySet().stream()
                .filter(suite -> bySuite.size() > 1 && state(bySuite.get(suite)).equals("failing"))
                .findFirst().map(suite -> Messages.get("console.one-problem", suite));
    }

    private static String describe(String suite, Test test) {
        StringBuilder lines = new StringBuilder(suite + "#" + test.name());
        if (test.thrown() instanceof Failure failure) {
            lines.append(": ").append(failure.verdict().title(Judge.language())).append('\n')
                    .append(failure.details().indent(2));
            failure.hint().ifPresent(hint -> lines.append(Messages.get("console.hint", hint.text()).indent(2)));
        } else {
            lines.append('\n').append(ownTestFailure(test.thrown()).indent(2));
        }
        if (!test.printed().isEmpty()) {
            lines.append(Messages.get("console.printed").indent(2)).append(test.printed().indent(4));
        }
        return lines.toString();
    }

    /** A test that the student added fails with an ordinary exception. */
    private static String ownTestFailure(Throwable thrown) {
        return thrown + Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null && !frame.getClassName().startsWith("org."))
                .limit(3).map(frame -> "\n  " + frame).collect(Collectors.joining());
    }
}
