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
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.protocol.Request;
import needle.testkit.base.GraderFault;
import needle.testkit.guard.ClassFile;
import needle.testkit.run.ProblemSpec;
import needle.testkit.run.SuiteLoader;
import org.apache.commons.lang3.ClassUtils;

/**
 * The compiled course, and who sees what of it. Classes in the packages of suites are defined anew for each student,
 * to link to that student's class. Other support code and the given types are loaded once, and stay compiled by the
 * JIT; they cannot see a problem's class, so they cannot test the reference by mistake.
 */
final class CourseClasses {
    private final Path suiteClasses;
    private final Path referenceClasses;
    private final Set<String> suitePackages;
    private final Map<String, byte[]> suiteBytes = new ConcurrentHashMap<>();
    private final List<ClassFile> given = new ArrayList<>();
    private final ClassLoader shared;
    private final ClassLoader reference;

    CourseClasses(Request.Setup course) {
        suiteClasses = Path.of(course.suiteClasses());
        referenceClasses = Path.of(course.referenceClasses());
        suitePackages = course.problems().stream()
                .flatMap(problem -> Stream.concat(problem.publicSuites().stream(), problem.hiddenSuites().stream()))
                .map(ClassUtils::getPackageName)
                .collect(Collectors.toSet());
        course.givenSources().forEach(this::readGiven);
        shared = new URLClassLoader(urlOf(suiteClasses), CourseClasses.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                for (ClassFile type : given) {
                    if (type.name().equals(name)) {
                        return defineClass(name, type.bytes(), 0, type.bytes().length);
                    }
                }
                return super.findClass(name);
            }
        };
        reference = new URLClassLoader(urlOf(referenceClasses), shared);
    }

    List<ClassFile> given() {
        return given;
    }

    ClassLoader shared() {
        return shared;
    }

    Class<?> referenceOf(ProblemSpec problem) {
        try {
            return reference.loadClass(problem.className());
        } catch (ClassNotFoundException e) {
            throw new GraderFault("The reference has no class " + problem.className() + " for " + problem.id() + ".",
                    e);
        }
    }

    /** A loader of fresh suites, in which the problem's class is this one. */
    ClassLoader suitesFor(Class<?> solution) {
        return new SuiteLoader(shared, solution, name -> suitePackages.contains(ClassUtils.getPackageName(name))
                ? suiteBytes.computeIfAbsent(name, this::readSuite) : null);
    }

    private byte[] readSuite(String name) {
        Path file = suiteClasses.resolve(name.replace('.', '/') + ".class");
        try {
            return Files.exists(file) ? Files.readAllBytes(file) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readGiven(String source) {
        Path outer = referenceClasses.resolve(source.replace(".java", ".class"));
        String simpleName = outer.getFileName().toString().replace(".class", "");
        String packagePrefix = source.substring(0, source.lastIndexOf('/') + 1).replace('/', '.');
        try (var files = Files.newDirectoryStream(outer.getParent(), simpleName + "{,$*}.class")) {
            for (Path file : files) {
                String name = packagePrefix + file.getFileName().toString().replace(".class", "");
                given.add(new ClassFile(name, source, Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            throw new GraderFault("The course is not built: " + outer + " cannot be read.", e);
        }
    }

    private static URL[] urlOf(Path folder) {
        try {
            return new URL[] {folder.toUri().toURL()};
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
