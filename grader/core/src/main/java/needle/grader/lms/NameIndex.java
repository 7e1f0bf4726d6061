package needle.grader.lms;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds things by a person's name, whatever the order of its words, and with or without a patronymic. */
public final class NameIndex<T> {
    private static final Pattern PATRONYMIC = Pattern.compile(".+(вич|вна|ична|ьич|мич|кич|тич|vich|vna|ichna)");

    private final Map<String, Set<T>> byWhole = new HashMap<>();
    private final Map<String, Set<T>> byShortened = new HashMap<>();

    public NameIndex(List<T> things, Function<T, String> nameOf) {
        for (T thing : things) {
            List<String> words = words(nameOf.apply(thing));
            byWhole.computeIfAbsent(String.join(" ", words), unused -> new LinkedHashSet<>()).add(thing);
            shortened(words).forEach(key ->
                    byShortened.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(thing));
        }
        byWhole.remove("");
    }

    /** Two different patronymics are two people. */
    public List<T> find(String name) {
        List<String> words = words(name);
        String whole = String.join(" ", words);
        return Stream.concat(Stream.of(byWhole.get(whole), byShortened.get(whole)), shortened(words).map(byWhole::get))
                .filter(Objects::nonNull).flatMap(Set::stream).distinct().toList();
    }

    /** Words may change places. The characters of a Chinese name may not. */
    private static List<String> words(String name) {
        return Stream.of(PersonNames.words(name).replaceAll("(?<=\\p{IsHan}) (?=\\p{IsHan})", "").split(" ")).sorted()
                .toList();
    }

    /** Some surnames end as a patronymic does, so there may be several ways to leave one out. */
    private static Stream<String> shortened(List<String> words) {
        return words.stream().filter(word -> words.size() > 2 && PATRONYMIC.matcher(word).matches())
                .map(word -> words.stream().filter(other -> !other.equals(word)).collect(Collectors.joining(" ")));
    }
}
