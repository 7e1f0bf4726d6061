package needle.grader.server.rules;

import java.util.Objects;

/** One row of a roster. All but the login and the name are null where the roster says nothing. */
public record RosterEntry(String login, String name, PersonRole role, String group, String email, String number) {
    /** With what the roster leaves out taken from the person as they are known, who may be null. */
    public RosterEntry completedFrom(Person known) {
        RosterEntry old = known == null ? new RosterEntry(login, name, PersonRole.STUDENT, "", "", "") : of(known);
        return new RosterEntry(login, name, Objects.requireNonNullElse(role, old.role),
                Objects.requireNonNullElse(group, old.group), Objects.requireNonNullElse(email, old.email),
                Objects.requireNonNullElse(number, old.number));
    }

    public RosterEntry withLogin(String other) {
        return new RosterEntry(other, name, role, group, email, number);
    }

    public static RosterEntry of(Person person) {
        return new RosterEntry(person.login(), person.name(), person.role(), person.group(), person.email(),
                person.number());
    }
}
