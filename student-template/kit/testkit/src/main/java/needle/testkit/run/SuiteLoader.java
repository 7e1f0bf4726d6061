package needle.testkit.run;

import java.util.function.Function;
import java.util.function.Predicate;
import needle.testkit.guard.SubmissionLoader;

/** Defines the suites anew, so that they link to one student's classes. All other classes come from the parent. */
public final class SuiteLoader extends ClassLoader {
    static final String NAME = "suites";

    private final ClassLoader solution;
    private final Predicate<String> isStudents;
    private final Function<String, byte[]> suiteBytes;

    /**
     * Makes a loader for one run of one problem.
     *
     * @param isStudents whether a name is one that the tests expect the solution to have
     * @param suiteBytes gives the class file of a name that is to be defined anew, and null for any other
     */
    public SuiteLoader(ClassLoader parent, ClassLoader solution, Predicate<String> isStudents,
            Function<String, byte[]> suiteBytes) {
        super(NAME, parent);
        this.solution = solution;
        this.isStudents = isStudents;
        this.suiteBytes = suiteBytes;
        // Tests may use the assert statement, as they could under Maven.
        setDefaultAssertionStatus(true);
    }

    /** The student's classes, or the reference's once they are guarded. */
    SubmissionLoader guardedSolution() {
        return (SubmissionLoader) solution;
    }

    /** Fresh suites for another copy of the same classes. */
    SuiteLoader linkedTo(ClassLoader copy) {
        return new SuiteLoader(getParent(), copy, isStudents, suiteBytes);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (isStudents.test(name)) {
            return solution.loadClass(name);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] original = suiteBytes.apply(name);
        if (original == null) {
            return super.loadClass(name, resolve);
        }
        byte[] bytes = Untimed.applyTo(original);
        return defineClass(name, bytes, 0, bytes.length);
    }
}
