package needle.testkit.run;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import needle.judge.Translated;

/**
 * One problem's console: empty input, and output of which only the latest call's is kept. What a problem keeps is
 * capped as it is written, and so is a single test's part of that.
 */
final class CapturedOutput extends OutputStream {
    private static final int PROBLEM_BYTES = 64 * 1024;
    private static final int TEST_BYTES = 4 * 1024;

    private final byte[] kept = new byte[TEST_BYTES];
    private int length;
    private int room = PROBLEM_BYTES;
    private long written;

    /** The streams are new each time, since the last student may have closed them. */
    void becomeConsole() {
        PrintStream stream = new PrintStream(this, false, StandardCharsets.UTF_8);
        System.setOut(stream);
        System.setErr(stream);
        System.setIn(InputStream.nullInputStream());
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        int taken = Math.min(count, Math.min(room, TEST_BYTES) - length);
        System.arraycopy(bytes, offset, kept, length, taken);
        length += taken;
        written += count;
    }

    void forget() {
        length = 0;
        written = 0;
    }

    /** Bytes since {@link #forget}, kept or not. */
    long written() {
        return written;
    }

    /** What was written since {@link #forget}; null if nothing was. */
    Translated take() {
        if (written == 0) {
            return null;
        }
        room -= length;
        String text = new String(kept, 0, length, StandardCharsets.UTF_8).replace("\r\n", "\n").stripTrailing();
        boolean cut = written > length;
        return Translated.of(language -> cut ? text + "\n" + ProblemRun.TEXTS.get(language, "output.dropped") : text);
    }
}
