package needle.testkit.home;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import needle.judge.Crash;
import needle.judge.Language;
import needle.judge.Texts;
import needle.judge.Verdict;
import needle.testkit.base.DisplayWidth;
import needle.testkit.base.Names;
import needle.testkit.base.Printable;
import needle.testkit.run.PlannedTest;
import needle.testkit.style.Violation;

/** The end of a test run: the failure to start with, a line for each problem, style, and what is still hidden. */
final class ConsoleSummary {
    static final Texts TEXTS = new Texts(ConsoleSummary.class);

    private static final int STYLE_LINES = 5;
    private static final int OWN_FRAMES = 3;

    private final List<HomeSetup.Entry> problems;
    private final Map<PlannedTest, Result> publicResults = new HashMap<>();
    private final List<Result> ownResults = new ArrayList<>();

    /** A finished test. Nothing was thrown if it passed. */
    private record Result(String id, Throwable thrown) {
        Verdict verdict() {
            if (thrown == null) {
                return Verdict.ACCEPTED;
            }
            return thrown instanceof PublicTestFailure failure ? failure.verdict() : Verdict.RUNTIME_ERROR;
        }

        boolean isMistake() {
            return thrown != null && verdict() != Verdict.NOT_IMPLEMENTED;
        }
    }

    ConsoleSummary(List<HomeSetup.Entry> problems) {
        this.problems = problems;
    }

    void addPublic(PlannedTest test, Throwable thrown) {
        publicResults.put(test, new Result(test.id(), thrown));
    }

    void addOwn(String id, Throwable thrown) {
        ownResults.add(new Result(id, thrown));
    }

    /** The style findings are absent if they could not be worked out. */
    String render(Language language, Optional<List<Violation>> style) {
        List<HomeSetup.Entry> ran = problems.stream().filter(problem -> !resultsOf(problem).isEmpty()).toList();
        if (ran.isEmpty() && ownResults.isEmpty()) {
            return "";
        }
        List<String> blocks = new ArrayList<>();
        worthReading(ran).forEach(result -> blocks.add(describe(result)));
        ownResults.stream().filter(Result::isMistake).limit(ran.isEmpty() ? Long.MAX_VALUE : 1)
                .forEach(result -> blocks.add(describe(result)));
        blocks.add(table(ran, language));
        if (!ran.isEmpty()) {
            blocks.add(String.join("\n", closingLines(ran, style, language)));
        }
        return "\n" + String.join("\n\n", blocks) + "\n\n";
    }

    private List<Result> resultsOf(HomeSetup.Entry problem) {
        return problem.publicTests().stream().map(publicResults::get).filter(Objects::nonNull).toList();
    }

    /** The first mistake, or all of them if one problem ran alone. A stub is news only when nothing else is wrong. */
    private List<Result> worthReading(List<HomeSetup.Entry> ran) {
        List<Result> failed = ran.stream().filter(problem -> ran.size() == 1 || isStarted(problem))
                .flatMap(problem -> resultsOf(problem).stream()).filter(result -> result.thrown != null).toList();
        Set<String> said = new HashSet<>();
        List<Result> mistakes = failed.stream().filter(Result::isMistake)
                .filter(result -> said.add(result.thrown.toString())).toList();
        return (mistakes.isEmpty() ? failed : mistakes).stream()
                .limit(ran.size() == 1 && !mistakes.isEmpty() ? Long.MAX_VALUE : 1).toList();
    }

    private boolean isStarted(HomeSetup.Entry problem) {
        return resultsOf(problem).stream().anyMatch(result -> result.verdict() != Verdict.NOT_IMPLEMENTED);
    }

    private String table(List<HomeSetup.Entry> ran, Language language) {
        List<List<String>> rows = new ArrayList<>();
        for (HomeSetup.Entry problem : ran) {
            Verdict verdict = resultsOf(problem).stream().map(Result::verdict)
                    .filter(each -> each != Verdict.ACCEPTED).findFirst().orElse(Verdict.ACCEPTED);
            String state = verdict == Verdict.ACCEPTED ? TEXTS.get(language, "passing")
                    : isStarted(problem) ? verdict.title(language) : TEXTS.get(language, "not-started");
            rows.add(List.of(Names.simple(problem.spec().publicSuites().get(0)).replaceFirst("(?<=.)Test$", ""),
                    state, count(resultsOf(problem), language)));
        }
        if (!ownResults.isEmpty()) {
            rows.add(List.of(TEXTS.get(language, "own"),
                    TEXTS.get(language, ownResults.stream().anyMatch(Result::isMistake) ? "failing" : "passing"),
                    count(ownResults, language)));
        }
        int names = rows.stream().mapToInt(row -> DisplayWidth.of(row.get(0))).max().orElseThrow();
        int states = rows.stream().mapToInt(row -> DisplayWidth.of(row.get(1))).max().orElseThrow();
        return rows.stream().map(row -> "  " + DisplayWidth.padRight(row.get(0), names) + "   "
                + DisplayWidth.padRight(row.get(1), states) + "   " + row.get(2)).collect(Collectors.joining("\n"));
    }

    private List<String> closingLines(List<HomeSetup.Entry> ran, Optional<List<Violation>> style, Language language) {
        List<String> lines = new ArrayList<>();
        lines.add(style.map(found -> TEXTS.get(language, found.isEmpty() ? "style.clean" : "style.found", found.size()))
                .orElseGet(() -> TEXTS.get(language, "style.unknown")));
        List<Violation> findings = style.orElse(List.of());
        findings.stream().limit(STYLE_LINES).forEach(each -> lines.add("  " + Printable.line(
                each.file() + ":" + each.line() + "  " + each.message().in(language) + " (" + each.rule() + ")")));
        if (findings.size() > STYLE_LINES) {
            lines.add("  " + TEXTS.get(language, "style.more"));
        }
        lines.add(TEXTS.get(language, "hidden", ran.stream().mapToInt(HomeSetup.Entry::hiddenTests).sum()));
        ran.stream().filter(problem -> ran.size() > 1 && resultsOf(problem).stream().anyMatch(Result::isMistake))
                .findFirst().ifPresent(problem -> lines.add(
                        TEXTS.get(language, "one-problem", Names.simple(problem.spec().publicSuites().get(0)))));
        return lines;
    }

    private static String count(List<Result> results, Language language) {
        return TEXTS.get(language, "count", results.stream().filter(each -> each.thrown == null).count(),
                results.size());
    }

    private static String describe(Result result) {
        if (result.thrown instanceof PublicTestFailure) {
            return result.id + ": " + result.thrown;
        }
        String frames = Arrays.stream(result.thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null && !frame.getClassName().startsWith("org.")
                        && !frame.getClassName().startsWith("needle.testkit."))
                .limit(OWN_FRAMES).map(frame -> "\n  " + Crash.place(frame)).collect(Collectors.joining());
        return Printable.text(result.id + "\n" + (result.thrown + frames).indent(2).stripTrailing());
    }
}
