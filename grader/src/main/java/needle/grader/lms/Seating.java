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
final class Seating {
    private final Site site;
    private final Map<String, List<Seat>> byId = new HashMap<>();
    private final Map<String, List<Seat>> byTeam = new HashMap<>();
    private final Map<String, List<Seat>> byAlias = new HashMap<>();

    Seating(Site site, List<Seat> seats) {
        this.site = site;
        for (Seat seat : seats) {
            index(byId, seat.id(), seat);
            index(byTeam, letters(seat.team()), seat);
            Stream.concat(Stream.of(seat.name()), seat.aliases().stream()).map(Seating::words).distinct()
                    .forEach(alias -> index(byAlias, alias, seat));
        }
    }

    /** One row, or one for each member of a team, or none. */
    List<Seat> of(Identity owner) {
        if (owner.site() == Site.NONE) {
            List<Seat> found = Stream.of(owner.name(), owner.id())
                    .flatMap(key -> byAlias.getOrDefault(words(key), List.of()).stream()).distinct().toList();
            return found.size() == 1 ? found : List.of();
        }
        if (owner.site() != site) {
            return List.of();
        }
        List<Seat> numbered = byId.getOrDefault(owner.id(), List.of());
        if (site == Site.CANVAS) {
            return numbered;
        }
        // The number in the name of a Moodle team is the group's, which some participant may have too.
        return byTeam.getOrDefault(letters(owner.name()), numbered.stream()
                .filter(seat -> Stream.of(words(seat.name()).split(" ")).allMatch(letters(owner.name())::contains))
                .toList());
    }

    private static void index(Map<String, List<Seat>> index, String key, Seat seat) {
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
