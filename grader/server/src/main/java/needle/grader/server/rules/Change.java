package needle.grader.server.rules;

import java.util.List;
import java.util.stream.Collectors;
import needle.judge.Translated;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * What one staff action does, as staff are shown it and the audit log keeps it.
 *
 * @param warnings what else staff are asked about first
 */
public record Change(List<Edit> edits, List<ScoreMove> moves, List<Translated> warnings) {
    public static final Change NONE = new Change(List.of(), List.of(), List.of());

    public boolean needsConsent() {
        return !warnings.isEmpty() || moves.stream().anyMatch(ScoreMove::falls);
    }

    /** Stands for all that needs consent. A form sends it back to show that exactly this was seen. */
    public String digest() {
        return DigestUtils.sha256Hex(warnings + moves.stream().filter(ScoreMove::falls)
                .map(move -> move.assignment() + " " + move + move.problems()).collect(Collectors.joining("\n")));
    }
}
