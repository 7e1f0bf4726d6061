package needle.support.work;

import java.util.BitSet;
import java.util.Optional;

/** What one call read from a {@link CountingText}. */
final class ReadLog {
    /** A read of a position before the furthest one read so far. */
    record StepBack(int from, int to) {
    }

    private final long cutoff;
    private final BitSet seen = new BitSet();
    private long reads;
    private long copied;
    private int furthest;
    private StepBack firstStepBack;

    /** A call that reads more than {@code cutoff} characters is stopped. */
    ReadLog(long cutoff) {
        this.cutoff = cutoff;
    }

    void read(int position) {
        count(1);
        seen.set(position);
        if (position >= furthest) {
            furthest = position;
        } else if (firstStepBack == null) {
            firstStepBack = new StepBack(furthest, position);
        }
    }

    /** A copy has no direction, so it is never a step back. */
    void copy(int from, int to) {
        copied += to - from;
        count(to - from);
        seen.set(from, to);
    }

    long reads() {
        return reads;
    }

    long copied() {
        return copied;
    }

    boolean wasCutOff() {
        return reads > cutoff;
    }

    boolean hasSeen(int position) {
        return seen.get(position);
    }

    Optional<StepBack> firstStepBack() {
        return Optional.ofNullable(firstStepBack);
    }

    private void count(int characters) {
        reads += characters;
        if (wasCutOff()) {
            throw new IllegalStateException("far over the budget of reads");
        }
    }
}
