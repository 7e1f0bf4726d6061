package needle.grader.server.web;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import needle.grader.server.rules.Change;
import needle.grader.server.rules.Edit;
import needle.grader.server.rules.ScoreMove;

/**
 * A change as the template {@code /web/change} shows it. Scores that fall come first.
 *
 * @param summary null if no score moves
 * @param allLink null unless some rows are left out
 */
public record ChangeView(List<String> warnings, List<Edit> edits, String summary, List<MoveRow> moves, String allLink) {
    private static final int BRIEF_ROWS = 10;

    record MoveRow(String name, String login, String link, String assignment, String before, String after,
            String problems, boolean falls) {
    }

    public static ChangeView whole(Change change, PageWords words) {
        return of(change, Integer.MAX_VALUE, null, words);
    }

    /** Only the first rows of the change in this audit record. */
    public static ChangeView brief(Change change, long record, PageWords words) {
        boolean isCut = Math.max(change.edits().size(), change.moves().size()) > BRIEF_ROWS;
        return of(change, BRIEF_ROWS, isCut ? Links.auditRecord(record) : null, words);
    }

    /** For a page that shows the edits in its own way. */
    public ChangeView withoutEdits() {
        return new ChangeView(warnings, List.of(), summary, moves, allLink);
    }

    private static ChangeView of(Change change, int most, String allLink, PageWords words) {
        long falling = change.moves().stream().filter(ScoreMove::falls).count();
        return new ChangeView(change.warnings().stream().map(warning -> warning.in(words.language())).toList(),
                change.edits().stream().limit(most).toList(),
                change.moves().isEmpty() ? null : words.say("scores-moved", change.moves().size(), falling),
                change.moves().stream().sorted(Comparator.comparing(move -> !move.falls())).limit(most)
                        .map(move -> row(move, words)).toList(), allLink);
    }

    private static MoveRow row(ScoreMove move, PageWords words) {
        Function<BigDecimal, String> shown = points -> Objects.toString(words.number(points), "–");
        return new MoveRow(move.name(), move.login(), Links.student(move.assignment(), move.login()), move.assignment(),
                shown.apply(move.before()), shown.apply(move.after()), move.problems().stream()
                        .map(each -> each.problem() + " " + shown.apply(each.before()) + " → "
                                + shown.apply(each.after())).collect(Collectors.joining(" · ")), move.falls());
    }
}
