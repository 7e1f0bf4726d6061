package needle.grader.course;

import java.io.Serializable;
import needle.judge.Language;

/** A title in every language. */
public record Translated(String en, String ru, String zh) implements Serializable {
    public String in(Language language) {
        return switch (language) {
            case EN -> en;
            case RU -> ru;
            case ZH -> zh;
        };
    }
}
