package needle.grader.server.rules;

import java.text.Normalizer;
import java.util.Locale;
import needle.judge.Language;

/**
 * Someone on the roster. A text that was not given is empty.
 *
 * @param number their student number, if that is not their login
 * @param nickname the name that they chose for the standings
 * @param language null until they choose one
 * @param active false once they are removed from the course; their work stays
 */
public record Person(long id, String login, String name, PersonRole role, String group, String email,
        String number, String nickname, Language language, boolean hasPassword, boolean active) {

    public boolean isStaff() {
        return role == PersonRole.STAFF;
    }

    /** Whether they have a row in gradebooks. */
    public boolean isStudent() {
        return active && !isStaff();
    }

    /** What logins, emails and nicknames are compared by. */
    public static String key(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }
}
