package needle.testkit.guard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import needle.testkit.base.GraderFault;
import needle.testkit.guard.runtime.Meter;
import needle.testkit.guard.runtime.StringPool;
import needle.testkit.guard.runtime.Traces;

/**
 * Loads one problem's rewritten classes. They see each other, the given types, the meter and the JDK, and nothing of
 * the grader or the suites: a student's class that is named like one of those is just another class of the student's.
 */
public final class SubmissionLoader extends ClassLoader implements StringPool.Owner {
    private final Map<String, byte[]> classes;
    private final List<String> literals;
    private final List<String> given;
    private final ClassLoader givenLoader;
    private StringPool strings;

    SubmissionLoader(Map<String, byte[]> classes, List<String> literals, List<String> given, ClassLoader givenLoader) {
        super(Traces.LOADER, getPlatformClassLoader());
        this.classes = classes;
        this.literals = literals;
        this.given = given;
        this.givenLoader = givenLoader;
        // An assert may check something costly, and must not cost steps.
        setDefaultAssertionStatus(false);
        classes.keySet().forEach(this::verify);
    }

    public static boolean isStudents(StackTraceElement frame) {
        return Traces.isStudents(frame);
    }

    /** The same classes with nothing initialised, and their code rewritten once more. */
    SubmissionLoader rewritten(UnaryOperator<byte[]> rewriter) {
        Map<String, byte[]> changed = new HashMap<>();
        new TreeMap<>(classes).forEach((name, bytes) -> changed.put(name, rewriter.apply(bytes)));
        return new SubmissionLoader(changed, literals, given, givenLoader);
    }

    @Override
    public StringPool strings() {
        if (strings == null) {
            strings = new StringPool(literals);
        }
        return strings;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (given.contains(name)) {
            return givenLoader.loadClass(name);
        }
        if (name.startsWith(Meter.class.getPackageName() + ".")) {
            return Meter.class.getClassLoader().loadClass(name);
        }
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            return getParent().loadClass(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? defineClass(name, bytes, 0, bytes.length) : loaded;
        }
    }

    /** Verifying now keeps a fault in the rewriting apart from errors that the student's code throws later. */
    private void verify(String name) {
        try {
            // Asking for members links a class without initialising it.
            loadClass(name).getDeclaredConstructors();
        } catch (VerifyError | ClassFormatError | ClassNotFoundException e) {
            throw new GraderFault("The guard broke the class " + name + ": " + e, e);
        }
    }
}
