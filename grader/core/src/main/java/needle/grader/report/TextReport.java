package needle.grader.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.testkit.base.DisplayWidth;
import needle.testkit.base.Printable;

/** The report for a terminal or a CI log. The table comes last, because the end is what stays on the screen. */
public final class TextReport {
    private record Row(String name, String points, String verdict, String work) {
    }

    private TextReport() {
    }

    public static String render(Grade grade) {
        Phrases words = new Phrases(grade.language());
        List<String> blocks = new ArrayList<>();
        blocks.add(Printable.line(grade.title() + Phrases.DOT + grade.submission()));
        if (grade.status() == Grade.Status.GRADED) {
            words.notes(grade).ifPresent(blocks::add);
            blocks.addAll(explanations(grade, words));
            blocks.add(table(grade, words));
        } else {
            blocks.add(words.status(grade.status()) + "\n" + FailureText.prefixed("  ", grade.reason()));
        }
        return Printable.text(String.join("\n\n", blocks)) + "\n";
    }

    private static List<String> explanations(Grade grade, Phrases words) {
        List<String> blocks = new ArrayList<>();
        Map<String, String> firstToSay = new HashMap<>();
        for (ProblemGrade problem : grade.problems()) {
            String text = new FailureText(words).of(problem);
            if (!text.isEmpty()) {
                // A broken helper class gives the same compiler message to every problem that uses it.
                String earlier = firstToSay.putIfAbsent(text, problem.id());
                blocks.add(problem.id() + Phrases.DOT + words.headline(problem) + "\n"
                        + FailureText.prefixed("  ", earlier == null ? text : words.say("same", earlier)));
            }
        }
        return blocks;
    }

    private static String table(Grade grade, Phrases words) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(words.say("column.problem"), grade.score() == null ? "" : words.say("column.points"),
                words.say("column.verdict"), words.say("column.work")));
        for (ProblemGrade problem : grade.problems()) {
            rows.add(new Row(problem.id(), words.points(problem.score(), problem.maxScore()),
                    words.verdict(problem.verdict()), words.peakWork(problem)));
        }
        if (grade.score() != null) {
            rows.add(new Row(words.say("total"), words.points(grade.score(), grade.maxScore()), "", ""));
        }
        int name = widest(rows, Row::name);
        int points = widest(rows, Row::points);
        int verdict = widest(rows, Row::verdict);
        return rows.stream()
                .map(row -> String.join("   ", DisplayWidth.padRight(row.name(), name),
                        DisplayWidth.padLeft(row.points(), points), DisplayWidth.padRight(row.verdict(), verdict),
                        row.work()))
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"));
    }

    private static int widest(List<Row> rows, Function<Row, String> column) {
        return rows.stream().map(column).mapToInt(DisplayWidth::of).max().orElse(0);
    }
}
