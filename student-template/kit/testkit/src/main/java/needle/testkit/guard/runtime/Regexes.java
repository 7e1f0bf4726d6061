package needle.testkit.guard.runtime;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Regular expressions pay for each character that they read, so backtracking is counted as it happens. */
public final class Regexes {
    private static final int STEPS_PER_COMPILATION = 20;
    private static final int STEPS_PER_COMPILED_CHARACTER = 5;
    /** The JDK prepares a table for a literal in quadratic time. */
    private static final int TABLE_ENTRIES_PER_STEP = 16;
    private static final int STEPS_PER_READ = 2;
    private static final int STEPS_PER_PART = 4;

    private Regexes() {
    }

    public static void compile(Object regex) {
        long length = Sizes.of(regex);
        Meter.charge(STEPS_PER_COMPILATION + STEPS_PER_COMPILED_CHARACTER * length
                + length * length / TABLE_ENTRIES_PER_STEP);
    }

    public static Object matched(Object text) {
        return text == null ? null : new MeteredText((CharSequence) text, STEPS_PER_READ);
    }

    public static void parts(Object parts) {
        Charges.times(parts, STEPS_PER_PART);
    }

    public static boolean matches(String text, String regex) {
        return matcher(text, regex).matches();
    }

    public static String replaceAll(String text, String regex, String replacement) {
        return matcher(text, regex).replaceAll(replacement);
    }

    public static String replaceFirst(String text, String regex, String replacement) {
        return matcher(text, regex).replaceFirst(replacement);
    }

    public static String[] split(String text, String regex) {
        return split(text, regex, 0);
    }

    public static String[] split(String text, String regex, int limit) {
        if (regex.length() <= 1) {
            Charges.size(text);
            return text.split(regex, limit);
        }
        compile(regex);
        return Pattern.compile(regex).split((CharSequence) matched(text), limit);
    }

    public static Predicate<String> asPredicate(Pattern pattern) {
        return text -> pattern.matcher((CharSequence) matched(text)).find();
    }

    public static Predicate<String> asMatchPredicate(Pattern pattern) {
        return text -> pattern.matcher((CharSequence) matched(text)).matches();
    }

    private static Matcher matcher(String text, String regex) {
        compile(regex);
        return Pattern.compile(regex).matcher((CharSequence) matched(text));
    }
}
