package needle.grader.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import needle.grader.course.FeedbackLevel;
import needle.grader.score.Grade;
import needle.grader.score.HintText;
import needle.grader.score.Points;
import needle.grader.score.ProblemGrade;
import needle.grader.score.ProblemGrade.GroupGrade;
import needle.grader.score.StyleFinding;
import needle.grader.score.TestGrade;
import needle.judge.Chart;
import needle.judge.Drawing;
import needle.judge.Grid;
import needle.judge.Language;
import needle.judge.LineShare;
import needle.judge.SourceLine;
import needle.judge.Verdict;
import needle.judge.Work;
import needle.testkit.run.Visibility;

/** Grades made up for the reports' tests. A group is worth 5 points, and a style finding costs 0.25. */
final class Grades {
    static final HintText LAST_WINDOW = new HintText("last-window", "The last window is skipped.");
    static final String PICTURE = "A match is missing.\n  字符串Жук😀a|\n  ____________|";

    private static final BigDecimal GROUP_POINTS = BigDecimal.valueOf(5);

    private Grades() {
    }

    static TestGrade passed(String id, Work... work) {
        return new TestGrade(id, Visibility.PUBLIC, Verdict.ACCEPTED, null, null, null, List.of(work), null);
    }

    static TestGrade failed(String id, Verdict verdict, String message, HintText hint, Work... work) {
        return new TestGrade(id, Visibility.HIDDEN, verdict, message, hint, null, List.of(work), null);
    }

    static GroupGrade group(String id, TestGrade... tests) {
        boolean pays = Arrays.stream(tests).noneMatch(TestGrade::failed);
        return new GroupGrade(id, "Group " + id, pays ? GROUP_POINTS : BigDecimal.ZERO, GROUP_POINTS, List.of(tests));
    }

    static ProblemGrade problem(String id, GroupGrade... groups) {
        return problem(id, List.of(), groups);
    }

    static ProblemGrade problem(String id, List<StyleFinding> violations, GroupGrade... groups) {
        BigDecimal earned = Arrays.stream(groups).map(GroupGrade::score).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal penalty = BigDecimal.valueOf(0.25 * violations.size()).min(earned.movePointLeft(1));
        Verdict verdict = Arrays.stream(groups).flatMap(group -> group.tests().stream()).filter(TestGrade::failed)
                .map(TestGrade::verdict).findFirst().orElse(Verdict.ACCEPTED);
        return new ProblemGrade(id, "Title of " + id, Points.tidy(earned.subtract(penalty)),
                GROUP_POINTS.multiply(BigDecimal.valueOf(groups.length)), verdict,
                new ProblemGrade.Style(Points.tidy(penalty), violations), List.of(groups));
    }

    static Grade grade(String name, Language language, ProblemGrade... problems) {
        return grade(name, language, List.of(), problems);
    }

    static Grade grade(String name, Language language, List<String> warnings, ProblemGrade... problems) {
        return new Grade(Grade.SCHEMA_VERSION, name, Grade.Status.GRADED, null, warnings,
                Points.tidy(Arrays.stream(problems).map(ProblemGrade::score).reduce(BigDecimal.ZERO, BigDecimal::add)),
                Arrays.stream(problems).map(ProblemGrade::maxScore).reduce(BigDecimal.ZERO, BigDecimal::add),
                "Homework", language, FeedbackLevel.FULL, new Grade.Environment("1.0.0", 17, "process"), "0", false,
                List.of(problems));
    }

    static Grade without(Grade.Status status, String name, String reason) {
        return new Grade(Grade.SCHEMA_VERSION, name, status, reason, List.of(), null, BigDecimal.TEN, "Homework",
                Language.EN, FeedbackLevel.FULL, null, null, false, List.of());
    }

    /** One problem is right, and one is wrong, slow and untidy. */
    static Grade mixed(Language language) {
        return grade("mixed", language,
                problem("naive", group("answers", passed("finds", new Work(Work.Unit.STEPS, 10, 100)),
                        passed("overlaps", new Work(Work.Unit.STEPS, 50, 200)))),
                problem("kmp", List.of(new StyleFinding("src/Kmp.java", 7, "NeedBraces", "Use braces.")),
                        group("tables", passed("borders")),
                        group("answers", failed("last", Verdict.WRONG_ANSWER, PICTURE, LAST_WINDOW),
                                failed("random", Verdict.WRONG_ANSWER, "Another input.", LAST_WINDOW)),
                        group("worst", failed("runs", Verdict.TOO_SLOW, "Too many reads.", null,
                                new Work(Work.Unit.READS, 3000, 1000)))));
    }

    /** The text stands wherever a student can put one. */
    static Grade saying(String text) {
        TestGrade test = new TestGrade("crash", Visibility.PUBLIC, Verdict.RUNTIME_ERROR, text, null,
                new SourceLine(text, 3), List.of(), text, List.of(drawingOf(text)),
                List.of(new LineShare(new SourceLine(text, 3), 1, 100)));
        return grade(text, Language.EN, problem("kmp", List.of(new StyleFinding(text, 7, "MethodName", text)),
                group("tables", passed("borders")), group("answers", test)));
    }

    static Drawing<String> drawingOf(String text) {
        Grid.Row<String> row = new Grid.Row<>(text, List.of(new Grid.Cell(0, text, Grid.Ink.BAD, text)), text, true);
        return new Drawing<>(text, text, text, List.of(new Grid<>(text, text, List.of(row))), new Chart<>(text, text,
                List.of(new Chart.Curve<>(Chart.Role.STUDENT, text, List.of(new Chart.Point(1, 0, true))))));
    }

    /** Full marks, with this said of a file that was not read. */
    static Grade warning(String text) {
        return grade("warned", Language.EN, List.of(text), passing("kmp", 2));
    }

    /** A grade of two problems, with that many of their two groups passed. */
    static Grade passing(String name, int first, int second) {
        return grade(name, Language.EN, passing("naive", first), passing("kmp", second));
    }

    private static ProblemGrade passing(String id, int groups) {
        return problem(id, group("tables", groups > 1 ? passed("a") : failed("a", Verdict.WRONG_ANSWER, "A", null)),
                group("answers", groups > 0 ? passed("b") : failed("b", Verdict.WRONG_ANSWER, "B", LAST_WINDOW),
                        groups > 0 ? passed("c") : failed("c", Verdict.RUNTIME_ERROR, "C", LAST_WINDOW)));
    }
}
