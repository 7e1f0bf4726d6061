package needle.testkit.guard.runtime;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** One problem's loggers. The JDK's own would stamp the real time on each line, and outlive the submission. */
public final class Logs {
    private static final long STEPS_PER_LOGGER = 20;
    private static final long STEPS_PER_HANDLED_RECORD = 50;

    private static Map<String, Logger> loggers;
    private static long records;

    private Logs() {
    }

    static void reset() {
        loggers = null;
        records = 0;
    }

    public static Logger getLogger(String name) {
        Meter.charge(STEPS_PER_LOGGER + name.length());
        if (loggers == null) {
            loggers = new HashMap<>(Map.of("", Private.root()));
        }
        Logger logger = loggers.get(name);
        if (logger == null) {
            logger = Private.below(getLogger(name.substring(0, Math.max(0, name.lastIndexOf('.')))), name);
            loggers.put(name, logger);
        }
        return logger;
    }

    public static Logger getGlobal() {
        return getLogger(Logger.GLOBAL_LOGGER_NAME);
    }

    public static Logger getAnonymousLogger() {
        return Private.below(getLogger(""), null);
    }

    public static void reset(LogManager manager) {
        getLogger("");
        Meter.charge(loggers.size());
        loggers.values().forEach(logger -> List.of(logger.getHandlers()).forEach(logger::removeHandler));
    }

    /** Any other level would be registered for the whole JVM. */
    public static Level parse(String name) {
        if (!name.matches("OFF|SEVERE|WARNING|INFO|CONFIG|FINE|FINER|FINEST|ALL")) {
            Meter.forbid("Level.parse(String)", "environment");
        }
        return Level.parse(name);
    }

    /** Replaces all that a record has taken from the JVM. */
    public static void stamp(Object made) {
        LogRecord record = (LogRecord) made;
        record.setInstant(Instant.ofEpochMilli(Clocks.currentTimeMillis()));
        record.setSequenceNumber(records++);
        record.setLongThreadID(1);
        record.setSourceClassName(null);
        Traces.trim(record.getThrown());
    }

    private static final class Private extends Logger {
        private Private(String name) {
            super(name, null);
        }

        static Logger root() {
            Logger root = new Private("");
            root.setLevel(Level.INFO);
            root.addHandler(new Console());
            return root;
        }

        static Logger below(Logger parent, String name) {
            Logger logger = new Private(name);
            logger.setParent(parent);
            return logger;
        }

        @Override
        public void log(LogRecord record) {
            stamp(record);
            Meter.charge(STEPS_PER_HANDLED_RECORD * (getHandlers().length + 1));
            Strings.print(record.getMessage());
            Contents.showEach(record.getParameters());
            super.log(record);
        }
    }

    /** Prints a level and a message, without the date. */
    private static final class Console extends Handler {
        Console() {
            setLevel(Level.INFO);
        }

        @Override
        public void publish(LogRecord record) {
            if (isLoggable(record)) {
                System.err.println(getFormatter() == null
                        ? record.getLevel() + ": " + new SimpleFormatter().formatMessage(record)
                        : getFormatter().format(record).stripTrailing());
            }
        }

        @Override
        public void flush() {
        }

        @Override
        public void close() {
        }
    }
}
