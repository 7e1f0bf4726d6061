package needle.support.work;

import java.util.Optional;
import needle.support.input.Input;
import needle.support.text.Messages;
import needle.support.text.Picture;

/** Which characters of the text an algorithm reads, or in what order. */
public enum ReadingRule {
    NEVER_BACK("keep-the-border"),
    /** For texts without a match. The stop character is under the last position of the pattern. */
    HORSPOOL_STOPS("use-the-shift"),
    /** For texts without a match. The stop character is just past the window. */
    SUNDAY_STOPS("use-the-shift");

    private final String hint;

    ReadingRule(String hint) {
        this.hint = hint;
    }

    String hint() {
        return hint;
    }

    /** Says how the rule was broken, if it was. */
    Optional<String> breach(Input input, ReadLog log) {
        return switch (this) {
            case NEVER_BACK -> log.firstStepBack().map(step -> Messages.get("reads.back", step.from(), step.to()));
            case HORSPOOL_STOPS -> unreadStop(input, input.m() - 1, log);
            case SUNDAY_STOPS -> unreadStop(input, input.m(), log);
        };
    }

    /** The last window is exempt, since a search may know that it is over without reading on. */
    private static Optional<String> unreadStop(Input input, int offset, ReadLog log) {
        if (log.wasCutOff()) {
            return Optional.empty();
        }
        int lastWindow = input.n() - input.m();
        int window = 0;
        while (window < lastWindow) {
            int stop = window + offset;
            int following = stop - input.pattern().lastIndexOf(input.text().charAt(stop), offset - 1);
            if (following <= lastWindow && !log.hasSeen(stop)) {
                return Optional.of(Messages.get("reads.stop-skipped", window, stop) + "\n"
                        + new Picture(input.text(), input.pattern(), window).pointingAt(stop));
            }
            window = following;
        }
        return Optional.empty();
    }
}
