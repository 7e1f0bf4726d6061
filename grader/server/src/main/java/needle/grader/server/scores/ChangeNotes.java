package needle.grader.server.scores;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import needle.grader.server.rules.Change;
import needle.grader.server.rules.Edit;
import needle.grader.server.rules.ScoreMove;
import needle.judge.Translated;
import org.apache.commons.lang3.StringUtils;

/** Where a staff action says what it does. The scores that move are found for it. */
public final class ChangeNotes {
    private final List<Edit> edits = new ArrayList<>();
    private final List<Translated> warnings = new ArrayList<>();
    private String summary;

    /** The audit record's one line. An action that gives none, and edits nothing, leaves no record. */
    public void summarise(String line) {
        summary = line;
    }

    /** Null and an empty text both stand for no value. Equal values are not noted. */
    public void edit(String subject, String key, Object before, Object after) {
        Edit edit = new Edit(subject, key, textOf(before), textOf(after));
        if (!Objects.equals(edit.before(), edit.after())) {
            edits.add(edit);
        }
    }

    /** Has a page ask first. */
    public void warn(Translated warning) {
        warnings.add(warning);
    }

    boolean isEmpty() {
        return summary == null && edits.isEmpty();
    }

    String summary() {
        return Objects.toString(summary, "");
    }

    Change with(List<ScoreMove> moves) {
        return new Change(List.copyOf(edits), moves, List.copyOf(warnings));
    }

    private static String textOf(Object value) {
        return StringUtils.defaultIfEmpty(Objects.toString(value, null), null);
    }
}
