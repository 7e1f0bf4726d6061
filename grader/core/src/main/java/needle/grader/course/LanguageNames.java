package needle.grader.course;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import needle.judge.Language;

/** What people write for a language: its code, with or without a region, or its name. */
public final class LanguageNames {
    private LanguageNames() {
    }

    public static Optional<Language> meant(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("\\.utf-?8$", "");
        return Arrays.stream(Language.values()).filter(language -> name.matches(pattern(language))).findFirst();
    }

    /** Traditional Chinese is not among them: the texts are in Simplified Chinese only. */
    private static String pattern(Language language) {
        return switch (language) {
            case EN -> "en(-[a-z]{2})?|eng|english|английский|英语|英文";
            case RU -> "ru(-[a-z]{2})?|rus|russian|русский|俄语";
            case ZH -> "zh(-hans)?(-cn|-sg)?|cn|(simplified )?chinese|китайский|(简体)?中文|汉语";
        };
    }
}
