import java.util.ArrayList;
import java.util.List;

/** Holds things. */
class Shelf<T> extends Store implements Source<T> {
    static final int LIMIT = 3;
    static int made;
    private final List<T> things = new ArrayList<>(); // SECRET comment

    /** The ways to keep things. */
    enum Mode {
        TIDY("SECRET") { int rank() { return 1; } }, LOOSE("SECRET") { int rank() { return 2; } };

        Mode(String word) { }

        abstract int rank();
    }

    record Slot(int row, long place) {
        Slot { if (row < 0) { throw new IllegalArgumentException("SECRET"); } }

        Slot(String row) { this(row.length() /* SECRET */, 0); }
    }

    private static final class SECRETHelper { }

    Shelf() {
        super("SECRET", (byte) 1);
    }

    void put(T thing) throws Full {
        if (things.size() == LIMIT) {
            throw new Full();
        }
        things.add(thing);
    }

    @Override
    public List<T> all() {
        return secretCopy();
    }

    static int twice(int n) {
        return 2 * n;
    }

    private List<T> secretCopy() {
        return new ArrayList<>(things);
    }
}

class Full extends Exception {
}
