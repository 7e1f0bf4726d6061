package needle.testkit.guard.runtime;

/** The terms for searching, formatting and printing text. */
public final class Strings {
    private static final int CHARACTERS_PER_PRINTED_STEP = 8;
    private static final int STEPS_PER_FORMAT = 20;
    private static final int STEPS_PER_PLACEHOLDER = 15;
    private static final long MAX_WIDTH = Integer.MAX_VALUE;

    private static Object lastDescription;

    private Strings() {
    }

    static void reset() {
        lastDescription = null;
    }

    /** A part of a text is paid for if it is a copy. Any other is a view. */
    public static void part(Object result) {
        if (result instanceof String text) {
            Meter.charge(text.length());
        }
    }

    /** Stripping has read what it dropped, and copied the rest. */
    public static void stripped(Object source, Object result) {
        if (result != source) {
            Charges.size(source);
        }
    }

    public static void blanks(Object text) {
        for (int i = 0; text instanceof String known && i < known.length()
                && Character.isWhitespace(known.charAt(i)); i++) {
            Meter.tick();
        }
    }

    public static void suffix(Object text, Object suffix) {
        Comparisons.region(text, Sizes.of(text) - Sizes.of(suffix), suffix, 0, Integer.MAX_VALUE);
    }

    /** A comparison that ignores case runs to the first difference too. */
    public static void caseless(Object first, long from, Object second, long secondFrom, long length) {
        if (first instanceof String one && second instanceof String other && from >= 0 && secondFrom >= 0) {
            long most = Math.min(length, Math.min(one.length() - from, other.length() - secondFrom));
            for (int i = 0; i < most && one.regionMatches(true, (int) from + i, other, (int) secondFrom + i, 1); i++) {
                Meter.charge(2);
            }
        }
    }

    /** The JDK's search for a substring is the naive one. */
    public static void search(Object text, Object sought, long from) {
        search(text, sought, from, Integer.MAX_VALUE);
    }

    public static void search(Object text, Object sought, long from, long to) {
        long last = Math.min(to, Sizes.of(text)) - Sizes.of(sought);
        long at = Math.max(0, from);
        while (at <= last && !isAt(text, sought, at)) {
            at++;
        }
    }

    public static void searchBack(Object text, Object sought, long from) {
        long at = Math.min(from, Sizes.of(text) - Sizes.of(sought));
        while (at >= 0 && !isAt(text, sought, at)) {
            at--;
        }
    }

    public static void replace(Object text, Object sought, Object replacement) {
        long length = Sizes.of(sought);
        long last = Sizes.of(text) - length;
        for (long at = 0; at <= last; at++) {
            if (isAt(text, sought, at)) {
                Charges.size(replacement);
                at += Math.max(0, length - 1);
            }
        }
    }

    private static boolean isAt(Object text, Object sought, long at) {
        int length = (int) Sizes.of(sought);
        int common = length == 0 || text == null ? 0 : CommonPrefix.of(text, (int) at, sought, 0, length);
        Meter.charge(2L + common);
        return common == length;
    }

    /** The text that the JDK is about to copy anyway, as a string. */
    public static Object copied(Object text) {
        return text == null || text instanceof String ? text : text(text);
    }

    /** A text whose reads are charged as they happen. */
    public static Object read(Object text) {
        return text == null ? null : new MeteredText((CharSequence) text, 1);
    }

    /** The same, unless the text can be looked at beforehand without counting as a read. */
    public static Object readIfForeign(Object text) {
        return CommonPrefix.isPlainText(text) ? text : read(text);
    }

    public static void print(Object text) {
        Meter.charge(Sizes.of(text) / CHARACTERS_PER_PRINTED_STEP);
    }

    /** Each placeholder is parsed, and padded to its width. */
    public static void format(Object format) {
        long steps = STEPS_PER_FORMAT + Sizes.of(format);
        long number = 0;
        boolean inPlaceholder = false;
        for (int i = 0; format instanceof String text && i < text.length(); i++) {
            char letter = text.charAt(i);
            if (inPlaceholder && letter >= '0' && letter <= '9') {
                number = Math.min(MAX_WIDTH, 10 * number + letter - '0');
            } else {
                steps += number + (letter == '%' ? STEPS_PER_PLACEHOLDER : 0);
                number = 0;
                inPlaceholder = letter == '%' || inPlaceholder && !Character.isLetter(letter);
            }
        }
        Meter.charge(steps);
    }

    /** The text of an object that is about to be printed or joined. */
    public static Object text(Object value) {
        Contents.show(value);
        return value == null ? "null" : described(value, value.toString());
    }

    /** Charges for what {@code toString} gave, and puts the object's number in place of its address. */
    public static Object described(Object value, Object description) {
        if (value == description || !(description instanceof String text)) {
            return description;
        }
        String shown =
                value instanceof StringBuilder || Contents.isScalar(value) ? text : Identities.numbered(value, text);
        // The very same string again was kept, not made.
        if (description != lastDescription) {
            lastDescription = description;
            Meter.charge(shown.length());
        }
        return shown;
    }

    /** The JDK pools some strings for the whole JVM. Were one of them the student's, its identity could be tested. */
    public static Object fresh(Object value) {
        Charges.size(value);
        return value instanceof String text ? new String(text) : value;
    }
}
