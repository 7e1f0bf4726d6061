package needle.grader.supervisor;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.base.GraderFault;
import needle.grader.base.Programs;

/** Linux namespaces: no network, no other processes, and a read-only tree of the JDK, its libraries and the kit. */
final class Bubblewrap implements Sandbox {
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
                "--new-session", "--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev"));
        Stream.of(SYSTEM_PATHS.stream(), jdkSettings(), Stream.of(System.getProperty("java.home")),
                        readable.stream().map(Path::toString))
                .flatMap(paths -> paths)
                .forEach(path -> words.addAll(List.of("--ro-bind-try", path, path)));
        words.addAll(List.of("--remount-ro", "/", "--chdir", "/", "--"));
        words.addAll(command);
        return words;
    }

    /** Distributions move a JDK's settings to {@code /etc/java*}, and leave links in their place. */
    private static Stream<String> jdkSettings() {
        File[] folders = new File("/etc").listFiles((parent, name) -> name.startsWith("java"));
        return folders == null ? Stream.empty() : Stream.of(folders).map(File::getPath);
    }
}
