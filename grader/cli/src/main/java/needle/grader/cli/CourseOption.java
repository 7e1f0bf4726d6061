package needle.grader.cli;

import java.nio.file.Path;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.project.Courses;
import needle.testkit.base.Printable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The option that chooses the course. */
final class CourseOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--course", paramLabel = "DIR", scope = ScopeType.INHERIT,
            description = "Your own course: a Maven project with JUnit 5 tests (default: string search).")
    private Path folder;

    private Course opened;

    Course open() {
        if (opened == null) {
            opened = Courses.open(folder == null ? Kit.installed().home() : folder,
                    notice -> command.commandLine().getErr().println("needle: " + Printable.text(notice)));
        }
        return opened;
    }
}
