package needle.testkit.guard.runtime;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.TimeZone;

/** The time that student code sees. It starts at 1970 in UTC, and a millisecond passes at each look. */
public final class Clocks {
    private static final long NANOS_PER_MILLI = 1_000_000;

    private static long now;

    private Clocks() {
    }

    static void reset() {
        now = 0;
    }

    public static long currentTimeMillis() {
        return ++now;
    }

    public static long nanoTime() {
        return currentTimeMillis() * NANOS_PER_MILLI;
    }

    public static Clock clock() {
        return clockIn(ZoneOffset.UTC);
    }

    public static Clock clockIn(Object zone) {
        return new Counting((ZoneId) zone);
    }

    public static Clock systemDefaultZone() {
        return clock();
    }

    public static Clock systemUTC() {
        return clock();
    }

    public static Clock system(ZoneId zone) {
        return clockIn(zone);
    }

    public static ZoneId systemDefault() {
        return ZoneOffset.UTC;
    }

    public static TimeZone getDefault() {
        return TimeZone.getTimeZone("UTC");
    }

    public static void setToNow(Object calendar) {
        ((Calendar) calendar).setTimeInMillis(currentTimeMillis());
    }

    private static final class Counting extends Clock {
        private final ZoneId zone;

        Counting(ZoneId zone) {
            this.zone = zone;
        }

        @Override
        public ZoneId getZone() {
            return zone;
        }

        @Override
        public Clock withZone(ZoneId other) {
            return new Counting(other);
        }

        @Override
        public Instant instant() {
            return Instant.ofEpochMilli(currentTimeMillis());
        }
    }
}
