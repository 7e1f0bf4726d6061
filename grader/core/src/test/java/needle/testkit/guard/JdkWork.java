package needle.testkit.guard;

/** The counter that {@link JdkWorkAgent} puts into the JDK. It is on the boot class path, and uses no other class. */
public final class JdkWork {
    private static final int ELEMENTS_PER_UNIT = 8;

    private static long units;

    private JdkWork() {
    }

    public static void unit() {
        units++;
    }

    /** The JVM itself copies, clones and clears arrays, several elements at a time. */
    public static void block(int length) {
        units += length / ELEMENTS_PER_UNIT;
    }

    public static long units() {
        return units;
    }
}
