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
    private long copies;
    private int longestCopy;
    private int sweep;
    private boolean readAtEnd;
    private boolean forgiving;
    private int furthest;
    private StepBack firstStepBack;

    /** A call that reads more than {@code cutoff} characters is stopped. */
    ReadLog(long cutoff) {
        this.cutoff = cutoff;
    }

    void read(int position) {
        count(1);
        seen.set(position);
        sweep += position == sweep && reads == sweep + 1 ? 1 : 0;
        if (position >= furthest) {
            furthest = position;
        } else if (firstStepBack == null) {
            firstStepBack = new StepBack(furthest, position);
        }
    }

    void beginCopy(int length) {
        copies++;
        longestCopy = Math.max(longestCopy, length);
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

    /** The reads that the call would have made, had each copy been a single read. */
    long readsWithoutCopying() {
        return reads - copied + copies;
    }

    int longestCopy() {
        return longestCopy;
    }

    /** How many of the first reads were of positions 0, 1, 2 and so on. */
    int sweep() {
        return sweep;
    }

    /** Notes a read just past the text, and says whether to let it pass. */
    boolean forgivesReadAtEnd() {
        readAtEnd = true;
        return forgiving;
    }

    boolean hasReadAtEnd() {
        return readAtEnd;
    }

    /** An empty log with the same cutoff, under which the position just past the text can be read. */
    ReadLog forgiving() {
        ReadLog log = new ReadLog(cutoff);
        log.forgiving = true;
        return log;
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
