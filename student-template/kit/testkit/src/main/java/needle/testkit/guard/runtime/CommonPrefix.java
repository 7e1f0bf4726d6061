package needle.testkit.guard.runtime;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;

/** How far a comparison of texts, buffers or arrays of numbers will run. */
final class CommonPrefix {
    private CommonPrefix() {
    }

    /** The length on which two regions agree; 0 if one of them counts its own reads. */
    static int of(Object first, int from, Object second, int secondFrom, int length) {
        int mismatch = -1;
        int to = from + length;
        int secondTo = secondFrom + length;
        if (first instanceof String one && second instanceof String other) {
            mismatch = mismatch(one, from, other, secondFrom, length);
        } else if (first instanceof StringBuilder one && second instanceof String other) {
            mismatch = mismatchOfAny(one, from, other, secondFrom, length);
        } else if (first instanceof char[] one && second instanceof char[] other) {
            mismatch = Arrays.mismatch(one, from, to, other, secondFrom, secondTo);
        } else if (first instanceof int[] one && second instanceof int[] other) {
            mismatch = Arrays.mismatch(one, from, to, other, secondFrom, secondTo);
        } else if (first instanceof byte[] one && second instanceof byte[] other) {
            mismatch = Arrays.mismatch(one, from, to, other, secondFrom, secondTo);
        } else if (first instanceof long[] one && second instanceof long[] other) {
            mismatch = Arrays.mismatch(one, from, to, other, secondFrom, secondTo);
        } else if (first instanceof short[] one && second instanceof short[] other) {
            mismatch = Arrays.mismatch(one, from, to, other, secondFrom, secondTo);
        } else if (first instanceof boolean[] one && second instanceof boolean[] other) {
            mismatch = Arrays.mismatch(one, from, to, other, secondFrom, secondTo);
        } else if (first instanceof double[] one && second instanceof double[] other) {
            mismatch = Arrays.mismatch(one, from, to, other, secondFrom, secondTo);
        } else if (first instanceof Buffer one && second instanceof Buffer other) {
            mismatch = mismatch(one, other);
        } else if (first instanceof CharSequence one && second instanceof CharSequence other) {
            mismatch = isPlainText(one) && isPlainText(other) ? mismatchOfAny(one, from, other, secondFrom, length) : 0;
        }
        return mismatch < 0 ? length : mismatch;
    }

    static int of(String first, String second) {
        return mismatch(first, 0, second, 0, Math.min(first.length(), second.length()));
    }

    static boolean isPlainText(Object value) {
        return value instanceof String || value instanceof StringBuilder || value instanceof StringBuffer;
    }

    private static int mismatch(Buffer first, Buffer second) {
        if (first instanceof CharBuffer one && second instanceof CharBuffer other) {
            return wrapsText(one) || wrapsText(other) ? 0 : one.mismatch(other);
        } else if (first instanceof ByteBuffer one && second instanceof ByteBuffer other) {
            return one.mismatch(other);
        } else if (first instanceof IntBuffer one && second instanceof IntBuffer other) {
            return one.mismatch(other);
        }
        return first instanceof LongBuffer one && second instanceof LongBuffer other ? one.mismatch(other) : -1;
    }

    /** Such a buffer reads through a {@link MeteredText}. */
    private static boolean wrapsText(CharBuffer buffer) {
        return buffer.getClass().getName().equals("java.nio.StringCharBuffer");
    }

    /** Kept apart from the general loop, since only here can the JIT inline {@code charAt}. */
    private static int mismatch(String first, int from, String second, int secondFrom, int length) {
        int at = 0;
        while (at < length && first.charAt(from + at) == second.charAt(secondFrom + at)) {
            at++;
        }
        return at;
    }

    private static int mismatchOfAny(CharSequence first, int from, CharSequence second, int secondFrom, int length) {
        int at = 0;
        while (at < length && first.charAt(from + at) == second.charAt(secondFrom + at)) {
            at++;
        }
        return at;
    }
}
