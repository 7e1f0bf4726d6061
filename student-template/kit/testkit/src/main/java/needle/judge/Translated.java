package needle.judge;

import java.io.Serializable;
import java.util.function.Function;

/** One text in every language. Results hold these, so that the reader's language is chosen only when they are shown. */
public record Translated(String en, String ru, String zh) implements Serializable {
    public static Translated of(Function<Language, String> wording) {
        return new Translated(wording.apply(Language.EN), wording.apply(Language.RU), wording.apply(Language.ZH));
    }

    /** A text that has no translation. */
    public static Translated same(String text) {
        return new Translated(text, text, text);
    }

    public String in(Language language) {
        return switch (language) {
            case EN -> en;
            case RU -> ru;
            case ZH -> zh;
        };
    }
}
