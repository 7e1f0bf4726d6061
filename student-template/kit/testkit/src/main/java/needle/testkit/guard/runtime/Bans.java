package needle.testkit.guard.runtime;

import java.util.regex.Pattern;

/** Lets a call that a problem bans go ahead when it looks for one character at most, and so for no substring. */
public final class Bans {
    /** One character or class of characters, perhaps repeated; or a usual way to write "between any two". */
    private static final Pattern ONE_LETTER = Pattern.compile(
            "(?s)(?:(?:.|\\\\.|\\\\p\\{\\w+}|\\[(?:[^\\[\\]\\\\]|\\\\.){1,80}])[+*]?)?"
                    + "|\\(\\?(?:!\\^|<=\\.|=\\.)\\)");

    private static String lastHarmless;

    private Bans() {
    }

    public static void oneLetter(Object sought, Object call) {
        if (sought instanceof CharSequence text && text.length() > 1
                && !(text instanceof String string && string.length() == 2 && string.codePointCount(0, 2) == 1)) {
            Meter.forbid((String) call, "problem");
        }
    }

    public static void oneLetterRegex(Object regex, Object call) {
        if (!isOneLetter(regex)) {
            Meter.forbid((String) call, "problem");
        }
    }

    /** A scanner's matching cannot be counted, so only a delimiter that cannot backtrack is open. */
    public static void plainDelimiter(Object regex, Object call) {
        if (!isOneLetter(regex)) {
            Meter.forbid((String) call, "unlisted");
        }
    }

    private static boolean isOneLetter(Object regex) {
        String text = regex instanceof Pattern pattern ? pattern.pattern() : (String) regex;
        if (text == null || text.length() <= 1 || text.equals(lastHarmless)) {
            return true;
        }
        // A literal pattern has no classes or repeats.
        boolean harmless = ONE_LETTER.matcher(text).matches()
                && !(regex instanceof Pattern pattern && (pattern.flags() & Pattern.LITERAL) != 0);
        lastHarmless = harmless ? text : null;
        return harmless;
    }
}
