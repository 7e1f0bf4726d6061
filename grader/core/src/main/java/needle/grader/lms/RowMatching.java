package needle.grader.lms;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import needle.grader.lms.Identity.Site;

/** Finds a submission's rows in a worksheet. In doubt it finds none: a grade must never go to someone else. */
final class RowMatching {
    private final Site site;
    private final Map<String, List<StudentRow>> byId = new HashMap<>();
    private final Map<String, List<StudentRow>> byTeam = new HashMap<>();
    private final Map<String, List<StudentRow>> byAlias = new HashMap<>();

    RowMatching(Site site, List<StudentRow> seats) {
        this.site = site;
        for (StudentRow seat : seats) {
            index(byId, seat.id(), seat);
            index(byTeam, letters(seat.team()), seat);
            Stream.concat(Stream.of(seat.name()), seat.aliases().stream()).map(RowMatching::words).distinct()
                    .forEach(alias -> index(byAlias, alias, seat));
        }
    }

    /** One row, or one for each member of a team, or none. */
    List<StudentRow> of(Identity owner) {
        if (owner.site() == Site.NONE) {
            return ofPlain(owner);
        }
        if (owner.site() != site) {
            return List.of();
        }
        List<StudentRow> numbered = byId.getOrDefault(owner.id(), List.of());
        if (site == Site.CANVAS) {
            return numbered;
        }
        // The number in the name of a Moodle team is the group's, which some participant may have too.
        if (byTeam.containsKey(letters(owner.name()))) {
            return ofTeam(owner.name());
        }
        return numbered.stream()
                .filter(seat -> Stream.of(words(seat.name()).split(" ")).allMatch(letters(owner.name())::contains))
                .toList();
    }

    private List<StudentRow> ofPlain(Identity owner) {
        List<StudentRow> found = Stream.of(owner.name(), owner.id()).flatMap(key -> called(key).stream()).distinct().toList();
        // Students type their own numbers. A slip gives a classmate's, which the name after it betrays.
        List<StudentRow> named = called(owner.name().substring(owner.id().length()));
        return found.size() == 1 && (named.isEmpty() || named.containsAll(found)) ? found : List.of();
    }

    /** Teams 1.11 and 11.1 have the same letters, and teams A+ and A- even the same words. */
    private List<StudentRow> ofTeam(String name) {
        List<StudentRow> alike = byTeam.get(letters(name));
        List<StudentRow> exact = alike.stream().filter(seat -> words(seat.team()).equals(words(name))).toList();
        List<StudentRow> found = exact.isEmpty() ? alike : exact;
        return found.stream().map(StudentRow::team).distinct().count() == 1 ? found : List.of();
    }

    private List<StudentRow> called(String alias) {
        return byAlias.getOrDefault(words(alias), List.of());
    }

    private static void index(Map<String, List<StudentRow>> index, String key, StudentRow seat) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, unused -> new ArrayList<>()).add(seat);
        }
    }

    /** File names lose punctuation, and differ in case and composition. */
    private static String words(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    }

    private static String letters(String name) {
        return words(name).replace(" ", "");
    }
}
