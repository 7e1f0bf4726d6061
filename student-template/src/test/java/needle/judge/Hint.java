package needle.judge;

import java.io.Serializable;

/**
 * The likely cause of a failure. It is shown even when a hidden test's input is not, so it never quotes an input or
 * anything that student code produced.
 *
 * @param id the same in every language, such as {@code last-window}
 */
public record Hint(String id, String text) implements Serializable {
}
