package needle.grader.server.log;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import java.util.logging.LogManager;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.server.store.Database;
import needle.testkit.base.Printable;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The log of {@code serve} and {@code work}: one line for each event, and no secret or hidden input in any. */
public final class JudgeLog {
    /** The judge's own lines hold no secret. This is for what libraries' messages quote. */
    private static final Pattern SECRET = Pattern.compile("(?i)(?<=password=)[^&\\s]+|\\b[0-9a-f]{64}\\b");

    private static volatile Consumer<String> destination = line -> { };

    private JudgeLog() {
    }

    public static void sendTo(Consumer<String> lines) {
        destination = lines;
        // PostgreSQL's driver would log a URL that it cannot parse, with the password in it.
        LogManager.getLogManager().reset();
    }

    public static void note(String line) {
        destination.accept(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " "
                + Printable.line(SECRET.matcher(line).replaceAll("***")));
    }

    /** The innermost cause, and the line of Needle's that met it. */
    public static String describe(Throwable error) {
        Throwable cause = ExceptionUtils.getRootCause(error);
        return cause.getClass().getSimpleName() + ": " + Database.causeOf(error) + Stream.of(cause.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("needle.")).findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber()).orElse("");
    }
}
