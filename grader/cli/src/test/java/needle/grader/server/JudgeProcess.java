package needle.grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.course.Kit;
import needle.grader.server.store.StoreLocation;

/** {@code needle serve} or {@code needle work} as a process of its own. It ends with this JVM at the latest. */
public final class JudgeProcess implements AutoCloseable {
    private final Process process;
    private final Path out;
    private final Path err;
    private final Thread cleanup = new Thread(this::kill);

    /** Does not wait for it. The words may be lists of words. */
    public JudgeProcess(Path folder, Object... command) {
        try {
            out = Files.createTempFile(folder, "judge", ".out");
            err = Files.createTempFile(folder, "judge", ".err");
            ProcessBuilder builder = new ProcessBuilder(Stream.of(command)
                    .flatMap(word -> word instanceof List<?> words ? words.stream() : Stream.of(word))
                    .map(String::valueOf).toList());
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            // A process that is killed leaves its copy of SQLite's library behind.
            builder.environment().put("JDK_JAVA_OPTIONS", "\"-Dorg.sqlite.tmpdir=" + folder + "\"");
            process = builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(cleanup);
    }

    public static Path launcher() {
        return Kit.installed().home().resolve("bin/needle");
    }

    /** The options that name this store. */
    public static List<Object> optionsFor(StoreLocation location) {
        return location instanceof StoreLocation.Postgres postgres ? List.of("--database", postgres.url())
                : List.of("--data", ((StoreLocation.Sqlite) location).file().getParent());
    }

    public JudgeProcess awaitReady() {
        Await.until("Needle to start", () -> out().contains("Needle is") || !process.isAlive());
        assertTrue(process.isAlive(), this::log);
        if (out().contains("serving")) {
            new Client(url()).get("/health").expect(200);
        }
        return this;
    }

    /** As it printed it. */
    public String url() {
        return out().replaceFirst("(?s).*?serving (\\S+)/ .*", "$1");
    }

    public String out() {
        return read(out);
    }

    public String log() {
        return read(err);
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** SIGKILL. Its workers are left to notice by themselves. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Sends SIGTERM, and returns the exit code. */
    public int terminate() {
        process.destroy();
        return process.onExit().join().exitValue();
    }

    @Override
    public void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        kill();
        descendants.forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().removeShutdownHook(cleanup);
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
