package needle.testkit.guard.runtime;

import java.util.Arrays;

/** How far a comparison in the JDK will run. */
final class CommonPrefix {
    private CommonPrefix() {
    }

    /** The length on which two regions agree, or all of it where finding out would disturb them. */
    static int of(Object first, int from, Object second, int secondFrom, int length) {
        int mismatch = -1;
        if (isPlainText(first) && isPlainText(second)) {
            mismatch = mismatch((CharSequence) first, from, (CharSequence) second, secondFrom, length);
        } else if (first instanceof char[] one && second instanceof char[] other) {
            mismatch = Arrays.mismatch(one, from, from + length, other, secondFrom, secondFrom + length);
        } else if (first instanceof int[] one && second instanceof int[] other) {
            mismatch = Arrays.mismatch(one, from, from + length, other, secondFrom, secondFrom + length);
        } else if (first instanceof byte[] one && second instanceof byte[] other) {
            mismatch = Arrays.mismatch(one, from, from + length, other, secondFrom, secondFrom + length);
        }
        return mismatch < 0 ? length : mismatch;
    }

    private static boolean isPlainText(Object value) {
        return value instanceof String || value instanceof StringBuilder || value instanceof StringBuffer;
    }

    private static int mismatch(CharSequence first, int from, CharSequence second, int secondFrom, int length) {
        for (int i = 0; i < length; i++) {
            if (first.charAt(from + i) != second.charAt(secondFrom + i)) {
                return i;
            }
        }
        return -1;
    }
}
