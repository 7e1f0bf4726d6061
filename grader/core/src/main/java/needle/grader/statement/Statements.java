package needle.grader.statement;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import needle.grader.course.Assignment.Task;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.judge.Language;
import needle.judge.Texts;

/** A statement as one assignment's students read it: with the points that are in force. */
public final class Statements {
    private static final Texts TEXTS = new Texts(Statements.class);

    private Statements() {
    }

    /** Markdown. Its table gives the assignment's split, and a note follows if that is not the problem's worth. */
    public static String of(Kit kit, Task task, Language language) {
        String markdown = Markdown.read(kit.statement(task.problem(), language));
        for (Problem.Group group : task.problem().groups()) {
            Pattern row = Pattern.compile(
                    "(?m)^(\\|[^|\\n]*`" + Pattern.quote(group.id()) + "`.*\\| *)[\\d.,]+( *\\|? *)$");
            markdown = row.matcher(markdown).replaceAll("$1" + TEXTS.get(language, "points", group.points()) + "$2");
        }
        BigDecimal split = task.problem().groupPoints();
        return task.points().compareTo(split) == 0 ? markdown
                : markdown.stripTrailing() + "\n\n> " + TEXTS.get(language, "scale", task.points(), split) + "\n";
    }
}
