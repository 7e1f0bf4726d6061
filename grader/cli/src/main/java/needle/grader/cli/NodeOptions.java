package needle.grader.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import needle.grader.base.InputException;
import needle.grader.server.RunningJudge;
import needle.grader.supervisor.Sandbox;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code serve} and {@code work} share: their workers, and running until they are told to stop. */
final class NodeOptions {
    /** Each worker takes about a quarter of a gibibyte, which a large machine should not give away unasked. */
    private static final int MOST_BY_DEFAULT = 8;

    @Option(names = "--jobs", paramLabel = "N",
            description = "How many submissions to grade at once (default: one for each core, up to 8).")
    private int jobs = Math.min(MOST_BY_DEFAULT, Runtime.getRuntime().availableProcessors());

    @Mixin
    private IsolationOption isolation;

    int jobs(int least) {
        if (jobs < least) {
            throw new InputException("--jobs must be at least " + least + ".");
        }
        return jobs;
    }

    Sandbox sandbox(PrintWriter err) {
        return isolation.sandbox(err);
    }

    /** Returns only by the exit of the process, on SIGTERM or Ctrl-C, or by an interrupt. */
    static int runUntilStopped(Consumer<RunningJudge> start) {
        try (RunningJudge judge = new RunningJudge()) {
            Runtime.getRuntime().addShutdownHook(new Thread(judge::close));
            start.accept(judge);
            Thread.currentThread().join();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.DONE;
    }
}
