package needle.grader.server;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.commons.lang3.ThreadUtils;

/** Waits for what another thread or process will do. The limit only ends a hang; no test depends on speed. */
public final class Await {
    public static final Duration PATIENCE = Duration.ofMinutes(10);

    private Await() {
    }

    public static <T> T value(String what, Supplier<Optional<T>> look) {
        Instant limit = Instant.now().plus(PATIENCE);
        for (long pause = 10; Instant.now().isBefore(limit); pause = Math.min(200, pause + 2)) {
            Optional<T> found = look.get();
            if (found.isPresent()) {
                return found.get();
            }
            ThreadUtils.sleepQuietly(Duration.ofMillis(pause));
        }
        throw new AssertionError("Gave up waiting for " + what);
    }

    public static void until(String what, BooleanSupplier happened) {
        value(what, () -> Optional.of(happened.getAsBoolean()).filter(yes -> yes));
    }
}
