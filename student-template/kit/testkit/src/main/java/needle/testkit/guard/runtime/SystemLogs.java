package needle.testkit.guard.runtime;

import java.util.ResourceBundle;
import java.util.logging.Level;
import java.util.logging.Logger;

/** {@link System.Logger} over the problem's own loggers. */
public final class SystemLogs {
    private record Bridge(Logger logger) implements System.Logger {
        @Override
        public String getName() {
            return logger.getName();
        }

        @Override
        public boolean isLoggable(Level level) {
            return logger.isLoggable(translated(level));
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
            logger.log(translated(level), message, thrown);
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String format, Object... parameters) {
            logger.log(translated(level), format, parameters);
        }

        private static java.util.logging.Level translated(Level level) {
            return switch (level) {
                case ALL -> java.util.logging.Level.ALL;
                case TRACE -> java.util.logging.Level.FINER;
                case DEBUG -> java.util.logging.Level.FINE;
                case INFO -> java.util.logging.Level.INFO;
                case WARNING -> java.util.logging.Level.WARNING;
                case ERROR -> java.util.logging.Level.SEVERE;
                case OFF -> java.util.logging.Level.OFF;
            };
        }
    }

    private SystemLogs() {
    }

    public static System.Logger getLogger(String name) {
        return new Bridge(Logs.getLogger(name));
    }
}
