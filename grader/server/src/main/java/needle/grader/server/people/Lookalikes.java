package needle.grader.server.people;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import needle.grader.lms.NameIndex;
import needle.grader.lms.SheetCells;
import needle.grader.server.people.RosterChange.Clue;
import needle.grader.server.people.RosterChange.Likeness;
import needle.grader.server.people.RosterChange.SamePerson;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.RosterEntry;

/** Finds, for a row with a new login, the one person whom it may mean. */
final class Lookalikes {
    private final Map<String, Set<Person>> byIdentifier = new HashMap<>();
    private final NameIndex<Person> byName;

    /** Takes those who have no row under their own login. */
    Lookalikes(List<Person> unlisted) {
        byName = new NameIndex<>(unlisted, Person::name);
        unlisted.forEach(person -> Stream.of(person.login(), person.number(), person.email()).map(Lookalikes::keyOf)
                .filter(key -> !key.isEmpty())
                .forEach(key -> byIdentifier.computeIfAbsent(key, unused -> new HashSet<>()).add(person)));
    }

    Optional<Likeness> of(RosterEntry entry) {
        List<Person> named = byName.find(entry.name());
        // The row calls them by their number or email, or a spreadsheet dropped the login's zeros.
        Optional<Likeness> byLogin = holder(entry.login()).map(person -> new Likeness(entry.login(), person,
                entry.login().contains("@") ? Clue.EMAIL : Clue.NUMBER,
                named.contains(person) ? SamePerson.KEEP : null));
        return byLogin
                .or(() -> holder(entry.number()).map(each -> new Likeness(entry.login(), each, Clue.NUMBER, null)))
                .or(() -> holder(entry.email()).map(each -> new Likeness(entry.login(), each, Clue.EMAIL, null)))
                .or(() -> named.stream().filter(each -> named.size() == 1).findFirst()
                        .map(each -> new Likeness(entry.login(), each, Clue.NAME,
                                seemsANamesake(entry, each) ? SamePerson.OTHER : null)));
    }

    private Optional<Person> holder(String identifier) {
        Set<Person> holders = byIdentifier.getOrDefault(keyOf(identifier), Set.of());
        return holders.stream().filter(only -> holders.size() == 1).findFirst();
    }

    private static boolean seemsANamesake(RosterEntry entry, Person person) {
        String form = entry.login().replaceAll("\\d", "9");
        return differ(entry.email(), person.email()) || differ(entry.number(), person.number())
                || form.contains("9") && form.equals(person.login().replaceAll("\\d", "9"));
    }

    /** Whether a row under someone's login has so little else of theirs that it may be another person's. */
    static boolean seemsAnother(RosterEntry entry, Person person) {
        return (differ(entry.email(), person.email()) || differ(entry.number(), person.number()))
                && new NameIndex<>(List.of(person), Person::name).find(entry.name()).isEmpty();
    }

    private static boolean differ(String given, String known) {
        return !keyOf(given).isEmpty() && !known.isEmpty() && !keyOf(given).equals(keyOf(known));
    }

    private static String keyOf(String identifier) {
        return SheetCells.identifier(Person.key(Objects.toString(identifier, ""))).replaceFirst("^0+(?=\\d+$)", "");
    }
}
