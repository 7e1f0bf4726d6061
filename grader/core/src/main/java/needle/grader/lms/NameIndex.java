package needle.grader.lms;

import java.text.Normalizer;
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

/** Finds things by a person's name, whatever its accents and the order of its words, with or without a patronymic. */
public final class NameIndex<T> {
    private static final Pattern PATRONYMIC = Pattern.compile(".+(вич|вна|ична|ьич|мич|кич|тич|vich|vna|ichna)");

    private final Map<String, Set<T>> byWhole = new HashMap<>();
    private final Map<String, Set<T>> byVariant = new HashMap<>();

    public NameIndex(List<T> things, Function<T, String> nameOf) {
        for (T thing : things) {
            byWhole.computeIfAbsent(String.join(" ", words(nameOf.apply(thing))), unused -> new LinkedHashSet<>())
                    .add(thing);
            variants(nameOf.apply(thing)).forEach(key ->
                    byVariant.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(thing));
        }
        byWhole.remove("");
    }

    /** Two different patronymics are two people. */
    public List<T> find(String name) {
        String whole = String.join(" ", words(name));
        return Stream.concat(Stream.of(byWhole.get(whole), byVariant.get(whole)), variants(name).map(byWhole::get))
                .filter(Objects::nonNull).flatMap(Set::stream).distinct().toList();
    }

    /** Words may change places. The characters of a Chinese name may not. */
    private static List<String> words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("(?<=\\p{IsLatin})\\p{M}+", "");
        return Stream.of(PersonNames.words(plain).replaceAll("(?<=\\p{IsHan}) (?=\\p{IsHan})", "").split(" ")).sorted()
                .toList();
    }

    /** Without a patronymic, which some surnames look like too; or for 伟 张, as Moodle shows it, 张伟. */
    private static Stream<String> variants(String name) {
        List<String> words = words(name);
        if (PersonNames.words(name).matches("\\p{IsHan}+ \\p{IsHan}+")) {
            return Stream.of(PersonNames.words(name).replaceFirst("(.+) (.+)", "$2$1"));
        }
        return words.stream().filter(word -> words.size() > 2 && PATRONYMIC.matcher(word).matches())
                .map(word -> words.stream().filter(other -> !other.equals(word)).collect(Collectors.joining(" ")));
    }
}
