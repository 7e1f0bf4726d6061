package needle.grader.cli;

import java.io.PrintWriter;
import needle.grader.supervisor.Isolation;
import needle.grader.supervisor.Sandbox;
import picocli.CommandLine.Option;

/** The option that chooses the workers' sandbox. */
final class IsolationOption {
    @Option(names = "--isolation", paramLabel = "auto|bubblewrap|process",
            description = "What surrounds student code (default: bubblewrap where it works).")
    private Isolation isolation = Isolation.AUTO;

    Sandbox sandbox(PrintWriter err) {
        return Sandbox.choose(isolation, notice -> err.println("needle: " + notice));
    }
}
