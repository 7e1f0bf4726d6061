package needle.grader.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import needle.grader.check.CourseCheck;
import needle.grader.course.Course;
import needle.testkit.base.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code needle check}. */
@Command(name = "check", description = "Prove the course: reference, stubs, known solutions, points and statements.",
        footerHeading = "%nExamples:%n", footer = {
            "  needle check --problem kmp", "  needle check --assignment week3.yaml    # under your own seed"})
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private CourseOption courseOption;

    @Mixin
    private AssignmentOptions assignmentOptions;

    @Mixin
    private IsolationOption isolation;

    private int faults;

    @Override
    public Integer call() {
        Course course = courseOption.open();
        PrintWriter out = spec.commandLine().getOut();
        List<CourseCheck.Finding> findings = new ArrayList<>();
        CourseCheck.run(course, assignmentOptions.load(course), isolation.sandbox(spec.commandLine().getErr()),
                finding -> {
                    out.println(Printable.line(finding.problem()) + ": steps of the dearest call");
                    finding.steps().forEach(line -> out.println("  " + Printable.line(line)));
                    out.println();
                    findings.add(finding);
                });
        // The verdicts come last, because the end is what stays on the screen.
        course.settings().notes().forEach(note -> out.println("note   " + Printable.line(note)));
        findings.forEach(finding -> print(finding, out));
        out.println(faults == 0 ? "No faults." : "Faults: " + faults + ".");
        return faults == 0 ? ExitCode.DONE : ExitCode.FELL_SHORT;
    }

    private void print(CourseCheck.Finding finding, PrintWriter out) {
        out.printf(Locale.ROOT, "%-6s %-16s known solutions: %d right, %d wrong%n",
                finding.faults().isEmpty() ? "ok" : "FAULT", finding.problem(), finding.right(), finding.wrong());
        finding.faults().forEach(fault -> out.println("  - " + Printable.text(fault).replace("\n", "\n      ")));
        finding.notes().forEach(note -> out.println("  note: " + Printable.line(note)));
        faults += finding.faults().size();
    }
}
