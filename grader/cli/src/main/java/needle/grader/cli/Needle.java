package needle.grader.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import needle.grader.base.InputException;
import needle.grader.base.Log;
import needle.grader.course.Kit;
import needle.testkit.base.Printable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code needle} command. Every error ends here, as one message and an exit code. */
@Command(name = "needle", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT, usageHelpWidth = 100,
        versionProvider = Needle.Version.class, description = "Grades algorithms by the work they do.",
        subcommands = {
            GradeCommand.class,
            BatchCommand.class,
            MergeCommand.class,
            InitCommand.class, CheckCommand.class,
   
            HandoutCommand.class,
            PackageCommand.class,
            CompletionCommand.class,
        })
public final class Needle {
    @Spec
    private CommandSpec spec;

    private Needle() {
    }

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Log what the workers do, on stderr.")
    private void setVerbose(boolean verbose) {
        if (verbose) {
            Log.sendTo(spec.commandLine().getErr()::println);
        }
    }

    public static void main(String[] arguments) {
        System.exit(run(writerTo(FileDescriptor.out), writerTo(FileDescriptor.err), arguments));
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            int exitCode = commands(arguments)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((error, given) -> reportUsage(error, err))
                    .setExecutionExceptionHandler((error, command, parsed) -> report(error, err))
                    .execute(arguments);
            // A PrintWriter throws nothing, and a score cut short must not pass for a whole one.
            return out.checkError() && exitCode != ExitCode.GRADER_FAULT
                    ? report(new InputException("The output cannot be written: a full disk, or a closed pipe."), err)
                    : exitCode;
        } catch (Error error) {
            return report(error, err);
        } finally {
            Log.sendTo(null);
            out.flush();
            err.flush();
        }
    }

    /** The launchers give {@code grade} none of the judge's jars, which would only slow its start. */
    private static CommandLine commands(String... arguments) {
        CommandLine needle = new CommandLine(new Needle());
        if (arguments.length == 0 || !arguments[0].equals("grade")) {
            needle.addSubcommand(new ServeCommand()).addSubcommand(new WorkCommand()).addSubcommand(new AdminCommand());
        }
        return needle;
    }

    private static int reportUsage(ParameterException error, PrintWriter err) {
        err.println("needle: " + Printable.text(error.getMessage()));
        UnmatchedArgumentException.printSuggestions(error, err);
        err.println("See '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    private static int report(Throwable error, PrintWriter err) {
        if (error instanceof InputException) {
            err.println("needle: " + Printable.text(error.getMessage()));
            return ExitCode.BAD_INPUT;
        }
        err.println("needle: the grader failed, through no fault of the submission: "
                + Printable.text(error.toString()));
        return ExitCode.GRADER_FAULT;
    }

    private static PrintWriter writerTo(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }

    /** Answers {@code --version}. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"needle " + Kit.version()};
        }
    }
}
