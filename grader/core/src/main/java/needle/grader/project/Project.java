package needle.grader.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import org.apache.commons.codec.digest.DigestUtils;

/** Where the parts of an instructor's Maven project are. */
record Project(Path home) {
    static final String COURSE_FILE = "course.yaml";

    /** Something that writes to the project's {@code target} folder. */
    interface Work {
        void run() throws IOException;
    }

    static Project in(Path folder) {
        Project project = new Project(folder.toAbsolutePath().normalize());
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + (Files.exists(folder) ? " is not a folder." : " does not exist."));
        } else if (Files.notExists(project.pom())) {
            throw new InputException(folder + " is no course: it has no pom.xml.");
        } else if (javaFiles(project.mainSources()).isEmpty()) {
            throw new InputException(folder + " has no reference solution: there is no Java in src/main/java. If it "
                    + "has modules, name the folder of one.");
        } else if (javaFiles(project.testSources()).isEmpty()) {
            throw project.noTests();
        }
        return project;
    }

    InputException noTests() {
        return new InputException(home + " has no tests: src/test/java holds no JUnit 5 test of its classes.");
    }

    Path pom() {
        return home.resolve("pom.xml");
    }

    Path courseFile() {
        return home.resolve(COURSE_FILE);
    }

    Path mainSources() {
        return home.resolve("src/main/java");
    }

    Path testSources() {
        return home.resolve("src/test/java");
    }

    /** Needle's own part of the project's {@code target} folder. */
    Path work() {
        return home.resolve("target/needle");
    }

    /** Of what Maven reads. Contents count and times do not, so a built course stays built when it is copied. */
    String hashOfBuild() {
        return hashOf(Stream.of("pom.xml", "src"));
    }

    /** Of all that the converted course is made from. Style rules are an XML file here, or under config. */
    String hashOfAll() {
        return hashOf(Stream.concat(Stream.of("src", COURSE_FILE, "problems", "template"),
                Stream.of(home.toFile().list()).filter(name -> name.matches("config|.*\\.xml")).sorted()));
    }

    /** Of several commands started at once, such as the shards of a class, one builds and the others wait. */
    void locked(Work work) {
        synchronized (Project.class) {
            try (FileChannel lock = FileChannel.open(Files.createDirectories(work()).resolve("lock"),
                    StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                work.run();
            } catch (IOException e) {
                throw new InputException("The course cannot be built in " + work() + ": " + e + ".", e);
            }
        }
    }

    static List<String> javaFiles(Path root) {
        return Files.isDirectory(root) ? Course.javaFiles(root) : List.of();
    }

    /** Paths under the root, with forward slashes, in order. */
    static List<String> filesUnder(Path root, Predicate<String> wanted) {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile).map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(wanted).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(root + " cannot be read: " + e.getMessage() + ".", e);
        }
    }

    static String text(Path file) {
        return TextDecoder.decode(bytes(file));
    }

    static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read.", e);
        }
    }

    /** Another build of Needle may count steps otherwise, so it is part of the hash. */
    private String hashOf(Stream<String> parts) {
        return DigestUtils.sha256Hex(Kit.version() + DigestUtils.sha256Hex(bytes(Kit.testKitJar())) + parts
                .flatMap(part -> Files.isRegularFile(home.resolve(part)) ? Stream.of(part)
                        : filesUnder(home.resolve(part), path -> !path.endsWith(".DS_Store")).stream()
                                .map(path -> part + "/" + path))
                .map(path -> path + DigestUtils.sha256Hex(bytes(home.resolve(path))))
                .collect(Collectors.joining()));
    }
}
