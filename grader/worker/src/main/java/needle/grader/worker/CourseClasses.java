package needle.grader.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.protocol.Request;
import needle.testkit.base.ClassSummary;
import needle.testkit.base.GraderFault;
import needle.testkit.base.Names;
import needle.testkit.guard.ClassFile;
import needle.testkit.run.PackageAccess;
import needle.testkit.run.ProblemSpec;
import needle.testkit.run.SuiteLoader;
import org.objectweb.asm.ClassReader;

/**
 * The compiled course, and who sees what of it. Suites are defined anew for each student, to link to that student's
 * classes. Libraries, and a course's shared support code and given types, are loaded once and stay compiled by the JIT;
 * they cannot see a problem's class, so they cannot test the reference by mistake.
 */
final class CourseClasses {
    /** All that a course takes from the worker. It brings its own version of any other library. */
    private static final List<String> FROM_WORKER =
            List.of("org.junit.", "org.opentest4j.", "org.apiguardian.", "needle.judge.", "needle.testkit.");

    private final Path suiteClasses;
    private final Set<String> suitePackages;
    private final Map<String, byte[]> suiteBytes = new ConcurrentHashMap<>();
    private final List<ClassFile> given = new ArrayList<>();
    private final Map<String, ClassFile> reference = new TreeMap<>();
    private final ClassLoader shared;
    private final ClassLoader referenceLoader;
    private PackageAccess packageAccess;

    CourseClasses(Request.Setup course) {
        suiteClasses = Path.of(course.suiteClasses());
        suitePackages = course.problems().stream().flatMap(problem -> Stream.concat(problem.testPackages().stream(),
                problem.allSuites().stream().map(Names::packageOf))).collect(Collectors.toSet());
        Path referenceClasses = Path.of(course.referenceClasses());
        for (Path file : filesUnder(referenceClasses, ".class")) {
            byte[] bytes = read(file);
            ClassFile type = new ClassFile(new ClassReader(bytes).getClassName().replace('/', '.'),
                    ClassSummary.of(bytes).sourcePath(), bytes);
            if (course.givenSources().contains(type.source())) {
                given.add(type);
            } else if (!type.name().endsWith("-info")) {
                reference.put(type.name(), type);
            }
        }
        URL[] classPath = Stream.concat(Stream.of(suiteClasses),
                filesUnder(Path.of(course.testLibraries()), ".jar").stream()).map(CourseClasses::urlOf)
                .toArray(URL[]::new);
        boolean sharesGiven = course.problems().stream().noneMatch(ProblemSpec::sharesNoCode);
        shared = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (FROM_WORKER.stream().anyMatch(name::startsWith)) {
                    return CourseClasses.class.getClassLoader().loadClass(name);
                }
                for (ClassFile type : sharesGiven ? given : List.<ClassFile>of()) {
                    if (type.name().equals(name)) {
                        return defineClass(name, type.bytes(), 0, type.bytes().length);
                    }
                }
                return super.findClass(name);
            }
        };
        referenceLoader = new URLClassLoader(new URL[] {urlOf(referenceClasses)}, shared);
    }

    List<ClassFile> given() {
        return given;
    }

    /** The reference's classes, without the given types. */
    List<ClassFile> reference() {
        return List.copyOf(reference.values());
    }

    PackageAccess packageAccess() {
        if (packageAccess == null) {
            packageAccess = new PackageAccess(filesUnder(suiteClasses, ".class").stream().map(CourseClasses::read));
        }
        return packageAccess;
    }

    boolean hasReference(String className) {
        return reference.containsKey(className);
    }

    ClassLoader shared() {
        return shared;
    }

    /** Unguarded, for looking at. */
    ClassLoader referenceLoader() {
        return referenceLoader;
    }

    Class<?> referenceClass(String name) {
        try {
            return referenceLoader.loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new GraderFault("The reference has no class " + name + ".", e);
        }
    }

    /** A loader of fresh suites. The names that they take from the solution are the course's, never a student's own. */
    ClassLoader suitesFor(ClassLoader solution) {
        return new SuiteLoader(shared, solution,
                name -> reference.containsKey(name) || given.stream().anyMatch(type -> type.name().equals(name)),
                name -> suitePackages.contains(Names.packageOf(name))
                        ? suiteBytes.computeIfAbsent(name, this::readSuite) : null);
    }

    private byte[] readSuite(String name) {
        Path file = suiteClasses.resolve(name.replace('.', '/') + ".class");
        return Files.exists(file) ? read(file) : null;
    }

    private static List<Path> filesUnder(Path folder, String extension) {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
        } catch (IOException e) {
            throw new GraderFault("The course is not built: " + folder + " cannot be read.", e);
        }
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static URL urlOf(Path path) {
        try {
            return path.toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
