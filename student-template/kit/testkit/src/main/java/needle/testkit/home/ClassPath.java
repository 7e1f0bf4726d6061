package needle.testkit.home;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import needle.testkit.base.ClassSummary;
import needle.testkit.guard.ClassFile;

/** The files of the running test class path, which holds the student's compiled classes too. */
final class ClassPath {
    static final ClassLoader LOADER = ClassPath.class.getClassLoader();

    private ClassPath() {
    }

    /** Null if there is no such file. */
    static byte[] read(String path) {
        try (InputStream in = LOADER.getResourceAsStream(path)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] readClass(String name) {
        return read(pathOf(name));
    }

    /** These classes and all that they use from the same folder, which leaves out the JDK and any library. */
    static List<ClassFile> withDependencies(List<String> names) {
        List<ClassFile> found = new ArrayList<>();
        Set<String> seen = new HashSet<>(names);
        Set<String> folders = names.stream().flatMap(name -> folderOf(name).stream()).collect(Collectors.toSet());
        for (Deque<String> waiting = new ArrayDeque<>(names); !waiting.isEmpty();) {
            String name = waiting.remove();
            if (!name.startsWith("java.") && folderOf(name).filter(folders::contains).isPresent()) {
                byte[] bytes = readClass(name);
                ClassSummary summary = ClassSummary.of(bytes);
                found.add(new ClassFile(name, summary.sourcePath(), bytes));
                summary.usedClasses().stream().filter(seen::add).forEach(waiting::add);
            }
        }
        return found;
    }

    /** The entry of the class path that holds the class, as the start of a URL. */
    private static Optional<String> folderOf(String name) {
        String depth = "(/[^/]*){" + name.split("\\.").length + "}$";
        return Optional.ofNullable(LOADER.getResource(pathOf(name))).map(url -> url.toString().replaceFirst(depth, ""));
    }

    private static String pathOf(String className) {
        return className.replace('.', '/') + ".class";
    }
}
