package needle.support.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** The thread that student code runs on. It keeps the beginning of what that code prints. */
final class StudentThread extends Thread {
    private static final long STACK_BYTES = 64L << 20;
    private static final int PRINTED_BYTES = 4000;
    private static final int PRINTED_LINES = 40;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private volatile boolean abandoned;

    StudentThread(Runnable task) {
        super(null, task, "student", STACK_BYTES);
        setDaemon(true);
    }

    /** A stream that passes on what any other thread prints. */
    static PrintStream diverting(PrintStream console) {
        return new PrintStream(new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                if (Thread.currentThread() instanceof StudentThread student) {
                    student.keep(bytes, offset, length);
                } else {
                    console.print(new String(bytes, offset, length, StandardCharsets.UTF_8));
                }
            }
        }, true, StandardCharsets.UTF_8);
    }

    String takePrinted() {
        List<String> lines = printed.toString(StandardCharsets.UTF_8).lines().toList();
        boolean cut = printed.size() == PRINTED_BYTES || lines.size() > PRINTED_LINES;
        printed.reset();
        String text = lines.stream().limit(PRINTED_LINES).collect(Collectors.joining("\n"));
        // The cut may fall inside a character.
        return cut ? text.replaceFirst("\ufffd$", "") + "\n…" : text;
    }

    Duration processorTime() {
        return Duration.ofNanos(ManagementFactory.getThreadMXBean().getThreadCpuTime(getId()));
    }

    /** Java cannot stop a thread. This one ends when it next prints, or else with the test run. */
    void abandon() {
        abandoned = true;
    }

    private void keep(byte[] bytes, int offset, int length) {
        if (abandoned) {
            throw new IllegalStateException("This call ran out of time.");
        }
        printed.write(bytes, offset, Math.min(length, PRINTED_BYTES - printed.size()));
    }
}
