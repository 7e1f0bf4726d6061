package needle.grader.lms;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares names across a sheet and a file system, which loses punctuation and changes case and composition. */
final class PersonNames {
    private static final Pattern PART = Pattern.compile("\\d+|\\p{IsHan}|[\\p{L}&&\\P{IsHan}]+");

    private PersonNames() {
    }

    static String words(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).replace('ё', 'е')
                .replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    }

    static String letters(String name) {
        return words(name).replace(" ", "");
    }

    /** Words, Chinese characters, and numbers without the leading zeros that a spreadsheet drops. */
    static List<String> parts(String name) {
        return PART.matcher(words(name)).results().map(MatchResult::group)
                .map(part -> part.replaceFirst("^0+(?=\\d)", "")).toList();
    }

    /** Whether the two are the same words, in any order, joined or apart. */
    static boolean same(String one, String other) {
        return !letters(one).isEmpty() && (spells(one, letters(other)) || spells(other, letters(one)));
    }

    /** Whether the text has every part of the name. */
    static boolean mentions(String text, String name) {
        return parts(text).containsAll(parts(name));
    }

    private static boolean spells(String name, String letters) {
        return letters(name).length() == letters.length()
                && letters(name).chars().sorted().boxed().toList().equals(letters.chars().sorted().boxed().toList())
                && Stream.of(words(name).split(" ")).allMatch(letters::contains);
    }
}
