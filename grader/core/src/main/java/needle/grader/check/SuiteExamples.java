package needle.grader.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.judge.Fact;
import needle.testkit.run.Visibility;

/** Reads the examples that public suites write as plain calls, whose inputs a run cannot see. */
final class SuiteExamples {
    /** {@code example("value", () -> Type.call(...));}. A statement leaves the type out. */
    private static final Pattern EXAMPLE = Pattern.compile(
            "\\.example\\(\\s*\"([^\"]*)\",\\s*\\(\\)\\s*->\\s*(?:[A-Z]\\w*\\.)?(.+?)\\);\\s*$",
            Pattern.DOTALL | Pattern.MULTILINE);

    private SuiteExamples() {
    }

    static List<Fact> of(Kit kit, Problem problem) {
        Path sources = kit.home().resolve("student-template/src/test/java");
        return problem.spec().suites(Visibility.PUBLIC).stream()
                .map(suite -> sources.resolve(suite.replace('.', '/') + ".java"))
                .filter(Files::exists)
                .flatMap(file -> EXAMPLE.matcher(Solutions.text(file)).results())
                .map(call -> Fact.example(call.group(2).replaceAll("\\s*\\R\\s*", " "), call.group(1)))
                .toList();
    }
}
