package needle.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.supervisor.Isolation;
import needle.testkit.base.GraderFault;
import org.apache.commons.codec.digest.DigestUtils;

/** Hashes what decides a grade. Only contents count, so a rebuilt or moved kit is the same kit. */
public final class Fingerprint {
    private final MessageDigest digest = DigestUtils.getSha256Digest();

    private Fingerprint() {
    }

    static Manifest.Settings of(Course course, Assignment assignment, Isolation isolation) {
        // A record's text has all its components, including any that are added later.
        return new Manifest.Settings(assignment.title(), assignment.language(),
                assignment.problems().stream().map(Problem::id).toList(),
                DigestUtils.sha256Hex(assignment.toString()), ofCourse(course),
                Runtime.version().feature(), isolation.toString());
    }

    /** Covers the grader, the suites and all else in the kit that a grade depends on. */
    public static String ofCourse(Course course) {
        try {
            return new Fingerprint().ofKit(course);
        } catch (IOException | URISyntaxException e) {
            throw new GraderFault("The kit cannot be read. Build it again. (" + e + ")", e);
        }
    }

    private String ofKit(Course course) throws IOException, URISyntaxException {
        addGrader();
        Kit kit = course.kit();
        addTree(kit.suiteClasses());
        addTree(kit.referenceClasses());
        if (Files.exists(kit.testLibraries())) {
            addTree(kit.testLibraries());
        }
        for (Path file : kit.styleFiles()) {
            addTree(file);
        }
        for (String source : course.templateSources()) {
            addTree(kit.templateSources().resolve(source));
        }
        // The problem files, as read: a comment in one decides nothing.
        add("problems", (course.problems() + " " + course.givenSources()).getBytes(UTF_8));
        return HexFormat.of().formatHex(digest.digest());
    }

    private void addGrader() throws IOException, URISyntaxException {
        addCode(Path.of(Fingerprint.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
        try (Stream<Path> files = Files.list(Kit.workerJars())) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
                // A library's name holds its version.
                add(jar.getFileName().toString(), new byte[0]);
                if (jar.getFileName().toString().startsWith("needle-")) {
                    addCode(jar);
                }
            }
        }
    }

    private void addCode(Path jarOrFolder) throws IOException {
        if (Files.isDirectory(jarOrFolder)) {
            addTree(jarOrFolder.resolve("needle"));
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(jarOrFolder)) {
                addTree(jar.getPath("needle"));
            }
        }
    }

    private void addTree(Path root) throws IOException {
        SortedMap<String, Path> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            paths.filter(Files::isRegularFile)
                    .forEach(file -> files.put(root.relativize(file).toString().replace('\\', '/'), file));
        }
        for (var file : files.entrySet()) {
            add(file.getKey(), Files.readAllBytes(file.getValue()));
        }
    }

    private void add(String name, byte[] content) {
        digest.update((name + "\0" + content.length + "\0").getBytes(UTF_8));
        digest.update(content);
    }
}
