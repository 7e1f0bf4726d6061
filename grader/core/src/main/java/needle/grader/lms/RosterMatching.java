package needle.grader.lms;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds the one row of someone on the judge's roster: by login, student number or email, or else by name. */
final class RosterMatching {
    private final Map<String, List<StudentRow>> rowsByKey = new HashMap<>();
    private final Map<String, Set<Identity>> holders = new HashMap<>();
    private final NameIndex<StudentRow> rowsByName;
    private final NameIndex<Identity> peopleByName;

    /** The roster must be whole: someone who has no grade can still be the one whom a row means. */
    RosterMatching(List<StudentRow> rows, List<Identity> roster) {
        rows.forEach(row -> keysOf(row).forEach(key -> RowMatching.index(rowsByKey, key, row)));
        roster.forEach(person -> keysOf(person)
                .forEach(key -> holders.computeIfAbsent(key, unused -> new HashSet<>()).add(person)));
        rowsByName = new NameIndex<>(rows, StudentRow::name);
        peopleByName = new NameIndex<>(roster, Identity::name);
    }

    List<StudentRow> of(Identity person) {
        List<StudentRow> named = rowsByName.find(person.name());
        // An email that two people share identifies neither.
        List<StudentRow> identified = keysOf(person).filter(key -> holders.get(key).size() == 1)
                .flatMap(key -> rowsByKey.getOrDefault(key, List.of()).stream()).distinct().toList();
        if (identified.isEmpty()) {
            return byName(person, named);
        }
        // If their name stands in a row that is nobody else's, the roster may have their number wrong.
        boolean isClear = identified.size() == 1 && !isAnothers(keysOf(identified.get(0)), person)
                && (named.containsAll(identified) || named.stream().allMatch(row -> isAnothers(keysOf(row), person)));
        return isClear ? identified : List.of();
    }

    /** Whether the row has this person's login, number or email, or their login before an @. */
    static boolean bearsIdentifier(StudentRow row, Identity person) {
        return withMailboxes(row).anyMatch(keysOf(person).toList()::contains);
    }

    private List<StudentRow> byName(Identity person, List<StudentRow> named) {
        List<StudentRow> possible = named.stream()
                .filter(row -> !isAnothers(withMailboxes(row), person) && !contradicts(row, person)).toList();
        List<StudentRow> marked = possible.stream()
                .filter(row -> withMailboxes(row).anyMatch(key -> Set.of(person).equals(holders.get(key)))).toList();
        if (marked.size() == 1) {
            return marked;
        }
        return named.size() == 1 && peopleByName.find(named.get(0).name()).size() == 1 ? possible : List.of();
    }

    private boolean isAnothers(Stream<String> keys, Identity person) {
        return keys.map(holders::get).anyMatch(people -> people != null && !people.contains(person));
    }

    /** A namesake need not be on the roster. Another email gives one away, and so does another number of one form. */
    private static boolean contradicts(StudentRow row, Identity person) {
        return keysOf(person).anyMatch(own -> {
            List<String> alike = withMailboxes(row).filter(key -> formOf(key).equals(formOf(own))).toList();
            return !formOf(own).isEmpty() && !alike.isEmpty() && !alike.contains(own);
        });
    }

    /** Empty for a key that is neither an email nor a student number. */
    private static String formOf(String key) {
        if (key.contains("@")) {
            return "@";
        }
        return key.replaceAll("\\D", "").length() < 4 ? "" : key.replaceAll("\\d", "9").replaceAll("\\p{L}", "a");
    }

    private static Stream<String> withMailboxes(StudentRow row) {
        return keysOf(row).flatMap(key -> Stream.of(key, keyOf(StringUtils.substringBefore(key, '@'))));
    }

    private static Stream<String> keysOf(StudentRow row) {
        return row.aliases().stream().map(RosterMatching::keyOf).distinct();
    }

    private static Stream<String> keysOf(Identity person) {
        return Stream.concat(Stream.of(person.id()), person.otherIds().stream()).map(RosterMatching::keyOf);
    }

    private static String keyOf(String identifier) {
        return identifier.strip().toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
    }
}
