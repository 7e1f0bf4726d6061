package needle.grader.lms;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the one row of a person whom the site did not number: by student number, login, email or name. */
final class PersonMatching {
    private final Map<String, List<StudentRow>> byAlias = new HashMap<>();
    private final Map<String, List<StudentRow>> byExactAlias = new HashMap<>();
    private final Map<String, List<StudentRow>> byNumber = new HashMap<>();
    private final Map<String, List<StudentRow>> byName = new HashMap<>();
    private final Map<StudentRow, List<String>> nameParts = new LinkedHashMap<>();

    PersonMatching(List<StudentRow> students) {
        for (StudentRow student : students) {
            Stream.concat(Stream.of(student.name()), student.aliases().stream()).map(PersonNames::words).distinct()
                    .forEach(alias -> RowMatching.index(byAlias, alias, student));
            student.aliases().stream().map(PersonMatching::exact).distinct()
                    .forEach(alias -> RowMatching.index(byExactAlias, alias, student));
            // A shorter number could be that of a lab or a group.
            student.aliases().stream().filter(alias -> alias.replaceAll("\\D", "").length() >= 4)
                    .map(PersonMatching::spaced).distinct()
                    .forEach(number -> RowMatching.index(byNumber, number, student));
            RowMatching.index(byName, inAnyOrder(student.name()), student);
            nameParts.put(student, PersonNames.parts(student.name()));
        }
    }

    /** For a folder or archive that a person named. */
    List<StudentRow> inFileName(String name) {
        String parts = spaced(name);
        // What several rows share, such as a year or a department's number, tells nothing.
        Stream<StudentRow> numbered = byNumber.entrySet().stream()
                .filter(number -> number.getValue().size() == 1 && parts.contains(number.getKey()))
                .map(number -> number.getValue().get(0));
        List<StudentRow> called = byAlias.getOrDefault(PersonNames.words(name), named(name));
        List<StudentRow> found = Stream.concat(numbered, called.stream()).distinct().toList();
        if (found.size() != 1) {
            return List.of();
        }
        // Students type their own numbers. A slip gives a classmate's, which the name beside it betrays.
        List<StudentRow> mentioned = called.isEmpty() ? mentionedIn(PersonNames.parts(name)) : called;
        return mentioned.isEmpty() || mentioned.containsAll(found) ? found : List.of();
    }

    /** A name alone will do only if the row has no email that says otherwise. */
    List<StudentRow> onRoster(Identity person) {
        List<StudentRow> found = Stream.concat(Stream.of(person.id()), person.otherIds().stream())
                .flatMap(key -> byExactAlias.getOrDefault(exact(key), List.of()).stream()).distinct().toList();
        List<StudentRow> named = named(person.name());
        if (!found.isEmpty()) {
            return found.size() == 1 && (named.isEmpty() || named.containsAll(found)) ? found : List.of();
        }
        boolean isClear = named.size() == 1 && (person.otherIds().isEmpty()
                || named.get(0).aliases().stream().noneMatch(alias -> alias.contains("@")));
        return isClear ? named : List.of();
    }

    private List<StudentRow> named(String name) {
        return byName.getOrDefault(inAnyOrder(name), List.of());
    }

    /** The rows whose whole name is there, but for a name that is only part of another: 张三 in 张三丰. */
    private List<StudentRow> mentionedIn(List<String> parts) {
        List<StudentRow> all = nameParts.keySet().stream().filter(each -> holds(parts, nameParts.get(each))).toList();
        return all.stream().filter(one -> all.stream().map(nameParts::get)
                .noneMatch(other -> other.size() > nameParts.get(one).size() && holds(other, nameParts.get(one))))
                .toList();
    }

    private static boolean holds(List<String> parts, List<String> name) {
        return !name.isEmpty() && name.stream()
                .allMatch(part -> Collections.frequency(parts, part) >= Collections.frequency(name, part));
    }

    /** Words may change places. The characters of a Chinese name may not. */
    private static String inAnyOrder(String name) {
        String words = PersonNames.words(name).replaceAll("(?<=\\p{IsHan}) (?=\\p{IsHan})", "");
        return String.join(" ", Stream.of(words.split(" ")).sorted().toList());
    }

    private static String spaced(String text) {
        return " " + String.join(" ", PersonNames.parts(text)) + " ";
    }

    private static String exact(String alias) {
        return alias.strip().toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
    }
}
