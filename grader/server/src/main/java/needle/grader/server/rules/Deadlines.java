package needle.grader.server.rules;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import needle.grader.score.Points;

/**
 * When an assignment takes uploads, and what lateness costs. All arithmetic on days is here, and is done on the
 * calendar of the course's zone, so that 23:59 stays 23:59 across a clock change. An absent time is null.
 *
 * @param latePenalty percent for each started day after {@code due}
 */
public record Deadlines(ZoneId zone, LocalDateTime opens, LocalDateTime due, LocalDateTime closes,
        BigDecimal latePenalty) {
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

    public Deadlines extendedBy(int days) {
        return new Deadlines(zone, opens, due == null ? null : due.plusDays(days),
                closes == null ? null : closes.plusDays(days), latePenalty);
    }

    /** Those by which work that was received then is judged. */
    public Deadlines forWork(Instant received, Extension extension) {
        return extendedBy(extension.daysAt(received));
    }

    /** Whether there is a penalty, but no time at which late work is taken. */
    public boolean hasIdlePenalty() {
        return latePenalty.signum() > 0 && (due == null || due.equals(closes));
    }

    public boolean hasOpened(Instant now) {
        return opens == null || !now.isBefore(instantOf(opens));
    }

    public boolean hasClosed(Instant now) {
        return closes != null && now.isAfter(instantOf(closes));
    }

    /** The percentage that an upload received then loses. */
    public BigDecimal penaltyAt(Instant received) {
        if (hasClosed(received)) {
            return WHOLE;
        }
        int days = 0;
        while (due != null && received.isAfter(instantOf(due.plusDays(days)))) {
            days++;
        }
        return Points.tidy(latePenalty.multiply(BigDecimal.valueOf(days)).min(WHOLE));
    }

    public BigDecimal afterPenalty(BigDecimal score, Instant received) {
        return Points.tidy(score.multiply(WHOLE.subtract(penaltyAt(received))).movePointLeft(2));
    }

    /** A time that occurs twice, on the night when clocks go back, means its second occurrence. */
    public Instant instantOf(LocalDateTime time) {
        return time == null ? null : time.atZone(zone).withLaterOffsetAtOverlap().toInstant();
    }
}
