package needle.testkit.guard.runtime;

import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** The term for a reader or a stream that the JDK parses to its end. It does so in blocks. */
public final class Inputs {
    private static final long STEPS_PER_CHARACTER = 4;

    private Inputs() {
    }

    public static Object streamed(Object source) {
        if (source instanceof Reader reader) {
            return new FilterReader(reader) {
                @Override
                public int read(char[] into, int offset, int length) throws IOException {
                    return charged(super.read(into, offset, length));
                }
            };
        }
        return source == null ? null : new FilterInputStream((InputStream) source) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return charged(super.read(into, offset, length));
            }
        };
    }

    private static int charged(int count) {
        Meter.charge(STEPS_PER_CHARACTER * Math.max(count, 0));
        return count;
    }
}
