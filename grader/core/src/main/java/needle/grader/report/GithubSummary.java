package needle.grader.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.testkit.base.Printable;

/** A job summary for GitHub Actions, in Markdown. Students' text appears only as code, where markup does nothing. */
final class GithubSummary {
    /** GitHub drops a step's whole summary if it has more bytes. */
    static final int LIMIT = 1 << 20;

    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private GithubSummary() {
    }

    /** As many whole blocks as fit into that many bytes, and a note if some do not. */
    static String render(Grade grade, long room) {
        Phrases words = new Phrases(grade.language());
        String note = plain(words.say("summary.cut")) + "\n\n";
        StringBuilder summary = new StringBuilder();
        long left = room - size(note);
        boolean cut = false;
        for (String block : blocks(grade, words)) {
            if (size(block) <= left) {
                summary.append(block);
                left -= size(block);
            } else {
                cut = true;
            }
        }
        return summary + (cut && left >= 0 ? note : "");
    }

    private static List<String> blocks(Grade grade, Phrases words) {
        String name = Printable.line(grade.submission());
        String heading = "## " + plain(grade.title()) + Phrases.DOT + fence(name) + " " + name + " " + fence(name);
        if (grade.status() != Grade.Status.GRADED) {
            return List.of(heading + "\n\n" + code(Printable.text(words.refusal(grade))));
        }
        List<String> blocks = new ArrayList<>();
        blocks.add(heading + Phrases.DOT + words.points(grade.score(), grade.maxScore()) + "\n\n"
                + table(grade, words));
        words.notes(grade).ifPresent(text -> blocks.add(code(text)));
        for (ProblemGrade problem : grade.problems()) {
            String text = new FailureText(words).of(problem);
            if (!text.isEmpty()) {
                blocks.add("### " + plain(words.headline(problem)) + "\n\n" + code(text));
            }
        }
        return blocks;
    }

    private static String table(Grade grade, Phrases words) {
        return row(words.say("column.problem"), words.say("column.points"), words.say("column.verdict"),
                words.say("column.work")) + "|---|--:|---|---|\n"
                + grade.problems().stream()
                        .map(problem -> row(plain(problem.title()), words.points(problem.score(), problem.maxScore()),
                                words.verdict(problem.verdict()), words.peakWork(problem)))
                        .collect(Collectors.joining())
                + "\n";
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String code(String text) {
        return fence(text) + "text\n" + text + "\n" + fence(text) + "\n\n";
    }

    /** More backticks than the text has in a row, so that the text cannot end its own quotation. */
    private static String fence(String text) {
        int longest = BACKTICKS.matcher(text).results().mapToInt(run -> run.end() - run.start()).max().orElse(0);
        return "`".repeat(Math.max(3, longest + 1));
    }

    private static String plain(String text) {
        return Printable.line(text).replaceAll("[\\\\`*_\\[\\]<>&|~#$]", "\\\\$0");
    }

    private static int size(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}
