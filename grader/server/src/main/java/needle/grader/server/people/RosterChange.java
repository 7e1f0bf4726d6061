package needle.grader.server.people;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import needle.grader.base.InputException;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.RosterEntry;
import needle.judge.Texts;
import needle.judge.Translated;

/**
 * What importing one row would do.
 *
 * @param known null if the row adds someone
 * @param entry complete, as it would be stored
 * @param likeness null unless the login is new and the row looks like someone who has another
 */
public record RosterChange(Person known, RosterEntry entry, Likeness likeness) {
    /** What to do with a row that looks like someone who has another login. */
    public enum SamePerson {
        /** They get the new login. */
        RENAME,
        /** They keep their login. */
        KEEP,
        /** The row is someone else, who is added. */
        OTHER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a row has in common with a person. */
    public enum Clue { NUMBER, EMAIL, NAME }

    /**
     * Whom a row looks like.
     *
     * @param login as the row has it
     * @param presumed null if staff must say
     */
    public record Likeness(String login, Person person, Clue clue, SamePerson presumed) {
        public Translated text() {
            return new Texts(RosterChange.class).translated("likeness-" + clue.name().toLowerCase(Locale.ROOT), login,
                    person.name(), person.login());
        }
    }

    public boolean changesNothing() {
        return known != null && known.active() && RosterEntry.of(known).equals(entry);
    }

    /** One for each entry. The answers say what to do about each likeness. */
    public static List<RosterChange> of(List<Person> people, List<RosterEntry> entries,
            Function<Likeness, SamePerson> answers) {
        Map<String, Person> byLogin = people.stream().collect(Collectors.toMap(each -> Person.key(each.login()),
                each -> each));
        Set<String> listed = entries.stream().map(entry -> Person.key(entry.login())).collect(Collectors.toSet());
        Lookalikes lookalikes =
                new Lookalikes(people.stream().filter(each -> !listed.contains(Person.key(each.login()))).toList());
        Set<Person> taken = new HashSet<>();
        List<RosterChange> changes = new ArrayList<>();
        for (RosterEntry entry : entries) {
            Person known = byLogin.get(Person.key(entry.login()));
            Likeness likeness = known == null ? lookalikes.of(entry).orElse(null) : null;
            SamePerson answer = likeness == null ? SamePerson.OTHER : answers.apply(likeness);
            if (answer != SamePerson.OTHER) {
                known = likeness.person();
                if (!taken.add(known)) {
                    throw new InputException("Two rows would both be " + known.name() + " (" + known.login()
                            + "), and one is '" + entry.login() + "'. Say that one is someone else, or delete it.");
                }
            }
            RosterEntry stored = answer == SamePerson.KEEP ? entry.withLogin(known.login()) : entry;
            changes.add(new RosterChange(known, stored.completedFrom(known), likeness));
        }
        return changes;
    }
}
