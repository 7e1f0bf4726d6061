package needle.testkit.guard.runtime;

import java.util.Random;

/** Takes the place of {@code ThreadLocalRandom} and {@code SecureRandom}, which cannot be seeded. */
public class SeededRandom extends Random {
    private static final long serialVersionUID = 1L;

    public SeededRandom() {
        super(StandIns.seed());
    }

    public static SeededRandom current() {
        return (SeededRandom) StandIns.sharedRandom();
    }
}
