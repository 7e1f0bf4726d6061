package needle.grader.course;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with a mistyped name. */
final class Spelling {
    private Spelling() {
    }

    static String advice(String typed, Collection<String> known) {
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        String lowerCase = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparing(name -> distance.apply(lowerCase, name.toLowerCase(Locale.ROOT))))
                .map(nearest -> "Did you mean '" + nearest + "'? Known: " + String.join(", ", known) + ".")
                .orElse("");
    }
}
