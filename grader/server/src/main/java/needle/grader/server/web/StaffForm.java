package needle.grader.server.web;

import java.util.List;
import java.util.Set;
import needle.grader.server.scores.Caller;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Outcome;
import needle.grader.server.store.CourseStore;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** A form with which staff ask for a change: how it reaches {@link Changes}, and how the outcome is answered. */
public record StaffForm(CourseStore store, Visit visit) {
    /** These say who sends the form and what they agree to, and not what it asks for. */
    private static final Set<String> ENVELOPE = Set.of("csrf", "seen", "agreed", "whoever");

    /** Again means that the scores which would fall are no longer those that were agreed to. */
    private record ConsentPage(ChangeView change, String action, List<RequestBody.Field> fields, String digest,
            boolean again, String back) {
    }

    public Changes changes() {
        String login = visit.reader().login();
        String hash = DigestUtils.sha256Hex(String.join("\n", login, visit.here(), visit.field("seen"),
                content().toString().replace("\r", "")));
        Caller.Form form = visit.field("seen").isEmpty() ? null
                : new Caller.Form(NumberUtils.toLong(visit.field("seen")), hash);
        return new Changes(store, new Caller(login, false,
                change -> visit.field("agreed").equals(change.digest()) || !visit.field("whoever").isEmpty(), form));
    }

    /** Goes on to the next page if the change was made. Otherwise it asks for consent, or refuses a stale form. */
    public void answer(Outcome outcome, String next) {
        if (outcome instanceof Outcome.Made made) {
            visit.redirect(next + (made.change().moves().isEmpty() ? "" : "?done=" + made.record()));
        } else if (outcome instanceof Outcome.Stale stale) {
            throw stale.refusal();
        } else {
            visit.keepSeen();
            visit.page("/web/consent", visit.words().say("consent"), new ConsentPage(
                    ChangeView.whole(outcome.change(), visit.words()), visit.here(), content(),
                    outcome.change().digest(), !visit.field("agreed").isEmpty(), next));
        }
    }

    private List<RequestBody.Field> content() {
        return visit.body().fields().stream().filter(field -> !ENVELOPE.contains(field.name())).toList();
    }
}
