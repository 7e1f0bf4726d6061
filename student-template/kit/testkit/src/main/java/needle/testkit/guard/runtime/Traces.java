package needle.testkit.guard.runtime;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Stack traces as student code may see them. The frames below its own are the hidden tests', and are left out. */
public final class Traces {
    /** The name of the class loader of student code. */
    public static final String LOADER = "submission";

    private static final int STEPS_PER_FRAME = 20;
    private static final int STEPS_PER_TRACE = 1000;

    private Traces() {
    }

    public static boolean isStudents(StackTraceElement frame) {
        return LOADER.equals(frame.getClassLoaderName());
    }

    public static void trim(Object thrown) {
        trim((Throwable) thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private static void trim(Throwable thrown, Set<Throwable> seen) {
        if (thrown == null || !seen.add(thrown)) {
            return;
        }
        StackTraceElement[] own =
                Arrays.stream(thrown.getStackTrace()).filter(Traces::isStudents).toArray(StackTraceElement[]::new);
        Meter.charge(STEPS_PER_TRACE + (long) STEPS_PER_FRAME * own.length);
        Strings.print(thrown.getMessage());
        thrown.setStackTrace(own);
        trim(thrown.getCause(), seen);
        for (Throwable suppressed : thrown.getSuppressed()) {
            trim(suppressed, seen);
        }
    }
}
