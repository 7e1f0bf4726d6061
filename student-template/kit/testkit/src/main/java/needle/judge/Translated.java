package needle.judge;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One text in every language. Results hold these, so that the reader's language is chosen only when they are shown. */
public record Translated(String en, String ru, String zh) implements Serializable {
    public static Translated of(Function<Language, String> wording) {
        return new Translated(wording.apply(Language.EN), wording.apply(Language.RU), wording.apply(Language.ZH));
    }

    /** A text that has no translation. */
    public static Translated same(String text) {
        return new Translated(text, text, text);
    }

    /** Whole sentences, one after another. Chinese has no space between them. */
    public static Translated sentences(List<Translated> sentences) {
        return of(language -> sentences.stream().map(sentence -> sentence.in(language))
                .collect(Collectors.joining(language == Language.ZH ? "" : " ")));
    }

    public String in(Language language) {
        return switch (language) {
            case EN -> en;
            case RU -> ru;
            case ZH -> zh;
        };
    }
}
