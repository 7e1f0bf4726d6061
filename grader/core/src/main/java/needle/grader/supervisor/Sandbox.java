package needle.grader.supervisor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.tools.ToolProvider;
import needle.grader.base.InputException;

/** What a worker's command is wrapped in. */
public sealed interface Sandbox permits Bubblewrap, Sandbox.PlainProcess {
    /** Which it is; never {@code auto}. */
    Isolation isolation();

    /** The command that runs this one, letting it read the JDK and these paths. */
    List<String> wrap(List<String> command, List<Path> readable);

    /**
     * Finds out what this machine can do.
     *
     * @param notice told if {@code auto} has to do without bubblewrap
     */
    static Sandbox choose(Isolation wanted, Consumer<String> notice) {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty() || ToolProvider.getSystemJavaCompiler() == null) {
            throw new InputException("The Java runtime in " + System.getProperty("java.home")
                    + " has no compiler. Install a JDK, 17 or later, and point JAVA_HOME at it.");
        }
        if (wanted == Isolation.PROCESS) {
            return new PlainProcess();
        }
        try {
            return Bubblewrap.probe();
        } catch (Bubblewrap.Unavailable e) {
            if (wanted == Isolation.BUBBLEWRAP) {
                throw new InputException("--isolation bubblewrap cannot be used here: " + e.getMessage() + ".", e);
            }
            notice.accept("Grading in a plain process, because " + e.getMessage() + ". Student code is still guarded; "
                    + "--isolation process silences this note.");
            return new PlainProcess();
        }
    }

    /** A child process with an empty environment, and nothing more. */
    record PlainProcess() implements Sandbox {
        @Override
        public Isolation isolation() {
            return Isolation.PROCESS;
        }

        @Override
        public List<String> wrap(List<String> command, List<Path> readable) {
            return command;
        }
    }
}
