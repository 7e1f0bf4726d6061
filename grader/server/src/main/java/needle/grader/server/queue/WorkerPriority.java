package needle.grader.server.queue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Lets pages and receipts go before grading when the processor is short. Bubblewrap gives each worker a session of its
 * own, and Linux may share the processor out by session, which would leave the whole server no more than one worker.
 */
final class WorkerPriority {
    /** About a tenth of the usual share. */
    private static final String NICENESS = "10";

    private WorkerPriority() {
    }

    /** Workers are replaced now and then, so call this every few seconds. */
    static void lower() {
        String own = groupOf(ProcessHandle.current());
        for (ProcessHandle process : ProcessHandle.current().descendants().toList()) {
            String group = groupOf(process);
            if (group.endsWith(" nice 0") && !group.equals(own)) {
                try {
                    Files.writeString(fileOf(process), NICENESS, StandardOpenOption.WRITE);
                } catch (IOException endedOrTooSoon) {
                    // Linux takes ten such changes a second. The next call tries again.
                    continue;
                }
            }
        }
    }

    /** Empty where the system has no such groups. */
    private static String groupOf(ProcessHandle process) {
        try {
            return Files.readString(fileOf(process)).strip();
        } catch (IOException none) {
            return "";
        }
    }

    private static Path fileOf(ProcessHandle process) {
        return Path.of("/proc", Long.toString(process.pid()), "autogroup");
    }
}
