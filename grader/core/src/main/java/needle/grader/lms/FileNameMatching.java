package needle.grader.lms;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the one row for a folder or archive that a person named: by student number, login or email, or by name. */
final class FileNameMatching {
    private final Map<String, List<StudentRow>> byAlias = new HashMap<>();
    private final Map<String, List<StudentRow>> byNumber = new HashMap<>();
    private final NameIndex<StudentRow> byName;
    private final Map<StudentRow, List<String>> nameParts = new LinkedHashMap<>();
    /** Rows whose name was also handed in under a number that is not theirs. */
    private final Set<StudentRow> withNamesakes = new HashSet<>();

    FileNameMatching(List<StudentRow> students, List<Identity> owners) {
        byName = new NameIndex<>(students, StudentRow::name);
        for (StudentRow student : students) {
            student.aliases().stream().map(PersonNames::words).distinct()
                    .forEach(alias -> RowMatching.index(byAlias, alias, student));
            // A shorter number could be that of a lab or a group.
            student.aliases().stream().filter(alias -> alias.replaceAll("\\D", "").length() >= 4)
                    .map(FileNameMatching::spaced).distinct()
                    .forEach(number -> RowMatching.index(byNumber, number, student));
            nameParts.put(student, PersonNames.parts(student.name()));
        }
        for (Identity owner : owners) {
            if (!owner.id().isEmpty() && identified(owner.name()).isEmpty() && byName.find(owner.name()).isEmpty()) {
                withNamesakes.addAll(mentionedIn(PersonNames.parts(owner.name())));
            }
        }
    }

    List<StudentRow> of(String name) {
        List<StudentRow> identified = identified(name);
        if (identified.isEmpty()) {
            List<StudentRow> named = byName.find(name);
            return named.size() == 1 && !withNamesakes.containsAll(named) ? named : List.of();
        } else if (identified.size() > 1) {
            return List.of();
        }
        // Students type their own numbers. A slip gives a classmate's, which the name beside it betrays.
        List<StudentRow> mentioned =
                byAlias.containsKey(PersonNames.words(name)) ? List.of() : mentionedIn(PersonNames.parts(name));
        return mentioned.isEmpty() || mentioned.containsAll(identified) ? identified : List.of();
    }

    private List<StudentRow> identified(String name) {
        String parts = spaced(name);
        // What several rows share, such as a year or a department's number, tells nothing.
        Stream<StudentRow> numbered = byNumber.entrySet().stream()
                .filter(number -> number.getValue().size() == 1 && parts.contains(number.getKey()))
                .map(number -> number.getValue().get(0));
        return Stream.concat(numbered, byAlias.getOrDefault(PersonNames.words(name), List.of()).stream()).distinct()
                .toList();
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

    private static String spaced(String text) {
        return " " + String.join(" ", PersonNames.parts(text)) + " ";
    }
}
