package needle.testkit.guard.runtime;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;

/** How many elements, characters or words a value has. */
final class Sizes {
    private Sizes() {
    }

    /** The commonest types come first: a failed test for an interface is slow, and so is reflection. */
    static long of(Object value) {
        if (value instanceof String text) {
            return text.length();
        } else if (value instanceof int[] numbers) {
            return numbers.length;
        } else if (value instanceof char[] letters) {
            return letters.length;
        } else if (value instanceof ArrayList<?> list && list.getClass() == ArrayList.class) {
            return list.size();
        } else if (value instanceof StringBuilder text) {
            return text.length();
        } else if (value instanceof BigInteger number) {
            return 1 + number.bitLength() / Integer.SIZE;
        } else if (value instanceof Object[] objects) {
            return objects.length;
        }
        return value == null ? 0 : ofRare(value);
    }

    private static long ofRare(Object value) {
        if (value instanceof CharSequence text) {
            return text.length();
        } else if (value instanceof Collection<?> collection) {
            return Layout.of(value) == Layout.OWN ? 0 : collection.size();
        } else if (value instanceof Map<?, ?> map) {
            return Layout.of(value) == Layout.OWN ? 0 : map.size();
        } else if (value instanceof BitSet bits) {
            return bits.length() / Long.SIZE;
        } else if (value instanceof Buffer buffer) {
            return buffer.remaining();
        }
        return value.getClass().isArray() ? Array.getLength(value) : 0;
    }

    /** The number of binary digits. */
    static int log(long count) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, count));
    }
}
