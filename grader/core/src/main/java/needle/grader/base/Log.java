package needle.grader.base;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import needle.testkit.base.Printable;

/** A record of what the grader and its workers do, for finding out afterwards what happened. It is off by default. */
public final class Log {
    private static volatile Consumer<String> destination;

    private Log() {
    }

    /** Null turns the log off. */
    public static void sendTo(Consumer<String> lines) {
        destination = lines;
    }

    /** The line may hold students' text, but never the seed or a hidden input. */
    public static void note(Supplier<String> line) {
        Consumer<String> lines = destination;
        if (lines != null) {
            lines.accept(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + Printable.line(line.get()));
        }
    }
}
