package needle.testkit.run;

import java.util.function.Function;

/** Defines the suites anew, so that they link to one student's class. All other classes come from the parent. */
public final class SuiteLoader extends ClassLoader {
    private final Class<?> solution;
    private final Function<String, byte[]> suiteBytes;

    /** {@code suiteBytes} gives the class file of a name in one of the suites' packages, and null for any other. */
    public SuiteLoader(ClassLoader parent, Class<?> solution, Function<String, byte[]> suiteBytes) {
        super("suites", parent);
        this.solution = solution;
        this.suiteBytes = suiteBytes;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.equals(solution.getName()) || name.startsWith(solution.getName() + "$")) {
            return solution.getClassLoader().loadClass(name);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] bytes = suiteBytes.apply(name);
        return bytes == null ? super.loadClass(name, resolve) : defineClass(name, bytes, 0, bytes.length);
    }
}
