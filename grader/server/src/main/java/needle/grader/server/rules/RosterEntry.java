package needle.grader.server.rules;

import java.util.Objects;

/** One row of a roster. The role, group and email are null if the roster has no such column. */
public record RosterEntry(String login, String name, PersonRole role, String group, String email) {

    /** With what the roster leaves out taken from the person as they are known, who may be null. */
    public RosterEntry completedFrom(Person known) {
        return new RosterEntry(login, name,
                Objects.requireNonNullElse(role, known == null ? PersonRole.STUDENT : known.role()),
                Objects.requireNonNullElse(group, known == null ? "" : known.group()),
                Objects.requireNonNullElse(email, known == null ? "" : known.email()));
    }

    public static RosterEntry of(Person person) {
        return new RosterEntry(person.login(), person.name(), person.role(), person.group(), person.email());
    }
}
