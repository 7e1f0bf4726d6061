package needle.grader.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import needle.grader.server.store.StoreLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code needle work}. */
@Command(name = "work", description = "Grade for a judge that is served elsewhere.", footerHeading = "%nExample:%n",
        footer = "  needle work --database 'jdbc:postgresql://db.example.edu/needle?user=needle'")
final class WorkCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private CourseOption course;

    @Mixin
    private NodeOptions node;

    @Mixin
    private StoreOptions store;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        StoreLocation location = store.location(err);
        int jobs = node.jobs(1);
        return NodeOptions.runUntilStopped(judge -> judge.work(course.open(), location,
                node.sandbox(err), jobs, spec.commandLine().getOut()::println));
    }
}
