package needle.grader.course;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with a name that is typed differently, or mistyped. */
final class Spelling {
    /** Words that other systems use, which no distance between letters would lead to ours. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("deadline", "due"), Map.entry("duedate", "due"), Map.entry("dueat", "due"),
            Map.entry("start", "opens"), Map.entry("starts", "opens"), Map.entry("end", "closes"),
            Map.entry("ends", "closes"), Map.entry("cutoff", "closes"), Map.entry("harddeadline", "closes"),
            Map.entry("penalty", "latePenalty"), Map.entry("tz", "timezone"), Map.entry("zone", "timezone"),
            Map.entry("tries", "attempts"), Map.entry("name", "title"), Map.entry("tasks", "problems"));

    private Spelling() {
    }

    /** Letter case and the way words are joined make no difference: {@code styleCap} is {@code style_cap}. */
    static boolean same(String typed, String name) {
        return folded(typed).equals(folded(name));
    }

    static Optional<String> meant(String typed, Collection<String> known) {
        return known.contains(typed) ? Optional.of(typed)
                : known.stream().filter(name -> same(typed, name)).findFirst();
    }

    static String advice(String typed, Collection<String> known) {
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return Optional.ofNullable(SYNONYMS.get(folded(typed))).filter(known::contains)
                .or(() -> known.stream().min(Comparator.comparing(name -> distance.apply(folded(typed), folded(name)))))
                .map(nearest -> "Did you mean '" + nearest + "'? Known: " + String.join(", ", known) + ".")
                .orElse("");
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_\\p{Pd}\\p{Cf}]", "");
    }
}
