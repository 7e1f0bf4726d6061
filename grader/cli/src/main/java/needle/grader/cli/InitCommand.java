package needle.grader.cli;

import java.nio.file.Path;
import needle.grader.project.CourseFileWriter;
import needle.testkit.base.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code needle init}. */
@Command(name = "init", description = "Write a course.yaml for your own Maven project, with the defaults to edit.",
        footerHeading = "%nExample:%n", footer = "  needle init my-course && needle check --course my-course")
final class InitCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A Maven project: a solution in src/main/java, and JUnit 5 tests.")
    private Path folder;

    @Override
    public void run() {
        Path file = CourseFileWriter.write(folder,
                notice -> spec.commandLine().getErr().println("needle: " + Printable.text(notice)));
        spec.commandLine().getOut().println(Printable.text(
                "Wrote " + file + ".\nEdit it, then run: needle check --course " + folder));
    }
}
