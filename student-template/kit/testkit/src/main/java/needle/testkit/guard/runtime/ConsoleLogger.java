package needle.testkit.guard.runtime;

import java.util.logging.Formatter;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** A logger that only prints. The JDK's own would stamp the time on each line, and outlive the submission. */
final class ConsoleLogger extends Logger {
    private final Formatter formatter = new SimpleFormatter();

    ConsoleLogger(String name) {
        super(name, null);
    }

    @Override
    public void log(LogRecord record) {
        String line = record.getLevel() + ": " + formatter.formatMessage(record);
        Charges.print(line);
        System.err.println(line);
    }
}
