package needle.grader.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import needle.grader.batch.Merge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code needle merge}. */
@Command(name = "merge", description = "Join the shards of a batch into the results that one run would give.",
        footerHeading = "%nExample:%n", footer = "  needle merge shard-* --out results --gradebook worksheet.csv")
final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The --out folder of every shard.")
    private List<Path> shards;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results go.")
    private Path out;

    @Mixin
    private GradebookOptions gradebook;

    @Override
    public Integer call() {
        Merge merge = new Merge(shards);
        return BatchCommand.report(merge.writeTo(out, gradebook.load(merge.title())), spec.commandLine());
    }
}
