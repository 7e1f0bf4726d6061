package needle.grader.supervisor;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import needle.grader.base.Programs;
import needle.testkit.base.GraderFault;

/** Linux namespaces: no network, no other processes, and a read-only tree of the JDK, its libraries and the kit. */
final class Bubblewrap implements Sandbox {
    /** Empty and in memory, and gone with the sandbox. Checkstyle reads sources only from files. */
    static final String TEMPORARY_FOLDER = "/tmp";
    /** What the JDK itself links to. */
    private static final List<String> SYSTEM_PATHS = List.of("/lib", "/lib64", "/usr/lib", "/usr/lib64",
            "/etc/ld.so.cache", "/etc/crypto-policies", "/usr/share/crypto-policies");

    private final Path program;

    /** Why bubblewrap cannot run here. */
    static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        Unavailable(String reason) {
            super(reason);
        }
    }

    private Bubblewrap(Path program) {
        this.program = program;
    }

    /** Starts this JDK in the sandbox once: containers and some kernels have bwrap but refuse its namespaces. */
    static Bubblewrap probe() throws Unavailable {
        Bubblewrap sandbox = new Bubblewrap(Programs.find("bwrap")
                .orElseThrow(() -> new Unavailable("bubblewrap (bwrap) is not installed")));
        try {
            Process trial = WorkerCommand.withEmptyEnvironment(sandbox.wrap(WorkerCommand.trial(), List.of()))
                    .redirectErrorStream(true).start();
            String said = new String(trial.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (trial.waitFor() != 0) {
                throw new Unavailable("bubblewrap does not work here (" + said.lines().findFirst().orElse("") + ")");
            }
            return sandbox;
        } catch (IOException e) {
            throw new Unavailable("bubblewrap does not start (" + e.getMessage() + ")");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GraderFault("Interrupted while trying bubblewrap.", e);
        }
    }

    @Override
    public Isolation isolation() {
        return Isolation.BUBBLEWRAP;
    }

    @Override
    public List<String> wrap(List<String> command, List<Path> readable) {
        List<String> words = new ArrayList<>(List.of(program.toString(), "--unshare-all", "--die-with-parent",
                "--new-session", "--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev",
                "--tmpfs", TEMPORARY_FOLDER));
        Stream.of(SYSTEM_PATHS.stream(), jdkSettings(), jdkFiles(),
                        readable.stream().map(Path::toString))
                .flatMap(paths -> paths)
                .forEach(path -> words.addAll(List.of("--ro-bind-try", path, path)));
        words.addAll(List.of("--remount-ro", "/", "--chdir", "/", "--"));
        words.addAll(command);
        return words;
    }

    /** The JDK, and what its links lead to: Red Hat's keeps its time zones and certificates outside its own folder. */
    private static Stream<String> jdkFiles() {
        Path home = Path.of(System.getProperty("java.home"));
        Set<Path> paths = new LinkedHashSet<>(List.of(home));
        try (Stream<Path> files = Files.walk(home.toRealPath())) {
            for (Path link : files.filter(Files::isSymbolicLink).filter(Files::exists).toList()) {
                // Showing the target under the name that the link uses covers a chain of links too.
                Path target = link.resolveSibling(Files.readSymbolicLink(link)).normalize();
                if (!target.startsWith(home) && !link.startsWith(home.resolve("legal"))
                        && Stream.concat(SYSTEM_PATHS.stream(), jdkSettings()).noneMatch(target::startsWith)) {
                    paths.add(target);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new GraderFault("The JDK in " + home + " cannot be read: " + e.getMessage(), e);
        }
        return paths.stream().map(Path::toString);
    }

    /** Distributions move a JDK's settings to {@code /etc/java*}, and leave links in their place. */
    private static Stream<String> jdkSettings() {
        File[] folders = new File("/etc").listFiles((parent, name) -> name.startsWith("java"));
        return folders == null ? Stream.empty() : Stream.of(folders).map(File::getPath);
    }
}
