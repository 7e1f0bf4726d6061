package needle.testkit.base;

/** Parts of the binary name of a class. */
public final class Names {
    private Names() {
    }

    public static String simple(String className) {
        return className.substring(className.lastIndexOf('.') + 1);
    }

    /** The top-level class that holds this one; for a top-level class, itself. */
    public static String outermost(String className) {
        int nested = className.indexOf('$');
        return nested < 0 ? className : className.substring(0, nested);
    }

    /** Empty for the default package. */
    public static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }
}
