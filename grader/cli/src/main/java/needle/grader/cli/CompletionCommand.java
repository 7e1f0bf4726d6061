package needle.grader.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code needle completion}. */
@Command(name = "completion", description = "Print a Tab-completion script for Bash and Zsh.",
        footerHeading = "%nExample:%n", footer = "  source <(needle completion)")
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().getOut().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}
