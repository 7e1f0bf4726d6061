package needle.grader.compile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** The JDK's classes, with an empty class path. They never change, so each package is listed only once. */
final class JdkFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final Map<Query, Iterable<JavaFileObject>> listings = new HashMap<>();

    private record Query(Location location, String packageName, Set<Kind> kinds, boolean recurse) {
    }

    JdkFiles(JavaCompiler compiler) {
        super(compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8));
        try {
            fileManager.setLocation(StandardLocation.CLASS_PATH, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Iterable<JavaFileObject> list(Location location, String packageName, Set<Kind> kinds, boolean recurse)
            throws IOException {
        Query query = new Query(location, packageName, Set.copyOf(kinds), recurse);
        if (!listings.containsKey(query)) {
            listings.put(query, super.list(location, packageName, kinds, recurse));
        }
        return listings.get(query);
    }

    @Override
    public void close() {
        // They stay open for the next submission.
    }
}
