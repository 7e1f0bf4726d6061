package needle.judge;

import java.io.Serializable;

/**
 * The likely cause of a failure. It is shown even when a hidden test's input is not, so it never quotes an input or
 * anything that student code produced.
 *
 * @param id the same in every language, such as {@code last-window}
 */
public record Hint(String id, Translated wording) implements Serializable {
    /** A hint that every reader gets in these same words. */
    public Hint(String id, String text) {
        this(id, Translated.same(text));
    }

    /** In the language of {@link Judge#language}. */
    public String text() {
        return wording.in(Judge.language());
    }
}
