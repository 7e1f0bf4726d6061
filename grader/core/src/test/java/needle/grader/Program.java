package needle.grader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs other programs, on the JDK that runs the tests. */
public final class Program {
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final ProcessBuilder builder = new ProcessBuilder();
    private Consumer<ProcessHandle> watcher = process -> { };

    /** How a program ended. */
    public record Result(int exitCode, String out, String err) {
        public Result succeeded() {
            assertEquals(0, exitCode, out + err);
            return this;
        }
    }

    private Program() {
    }

    public static Program in(Path folder) {
        Program program = new Program().with("JAVA_HOME", System.getProperty("java.home"));
        program.builder.directory(folder.toFile());
        // Where these tests themselves run in GitHub Actions, they must not write to that job.
        program.builder.environment().keySet().removeIf(name -> name.startsWith("GITHUB_"));
        return program;
    }

    /** Sets an environment variable. */
    public Program with(String name, Object value) {
        builder.environment().put(name, value.toString());
        return this;
    }

    /** Has the running process looked at many times a second. */
    public Program watchedBy(Consumer<ProcessHandle> newWatcher) {
        watcher = newWatcher;
        return this;
    }

    public Result run(Object... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("needle-test", ".out");
        Path err = Files.createTempFile("needle-test", ".err");
        Process process = builder.command(Arrays.stream(command).map(String::valueOf).toList())
                .redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            Instant deadline = Instant.now().plus(PATIENCE);
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                assertTrue(Instant.now().isBefore(deadline), () -> builder.command() + " hangs");
                watcher.accept(process.toHandle());
            }
            return new Result(process.exitValue(), new String(Files.readAllBytes(out), StandardCharsets.UTF_8),
                    new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
