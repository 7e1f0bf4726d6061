package needle.grader.report;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.judge.SourceLine;
import needle.testkit.base.Printable;

/**
 * Workflow commands for GitHub Actions. Every line is one of our commands, so the runner finds none of a student's
 * and hands no line to a problem matcher.
 */
final class GithubAnnotations {
    /** GitHub drops what a step reports beyond this many of one severity. */
    private static final int PER_SEVERITY = 10;
    private static final int MESSAGE_LENGTH = 4096;

    private GithubAnnotations() {
    }

    /** An error for each failed problem, a warning for notes files and each style finding, and the score. */
    static String render(Grade grade, Workspace workspace) {
        Phrases words = new Phrases(grade.language());
        if (grade.status() != Grade.Status.GRADED) {
            return command("error", Optional.empty(), words.status(grade.status()), grade.reason());
        }
        Stream<String> errors = grade.problems().stream().flatMap(problem -> error(problem, workspace, words).stream());
        Stream<String> notes =
                words.notes(grade).map(text -> command("warning", Optional.empty(), grade.title(), text)).stream();
        Stream<String> style = grade.problems().stream()
                .flatMap(problem -> problem.style().violations().stream())
                .distinct()
                .map(each -> command("warning", workspace.locate(new SourceLine(each.file(), each.line())),
                        each.rule(), each.message()));
        return Stream.concat(errors.limit(PER_SEVERITY), Stream.concat(notes, style).limit(PER_SEVERITY))
                .collect(Collectors.joining())
                + command("notice", Optional.empty(), grade.title(),
                        words.say("pair", words.say("total"), words.points(grade.score(), grade.maxScore())));
    }

    private static Optional<String> error(ProblemGrade problem, Workspace workspace, Phrases words) {
        return problem.firstFailure().map(test -> command("error",
                Optional.ofNullable(test.location()).flatMap(workspace::locate).or(() -> workspace.sourceOf(problem)),
                words.headline(problem), new FailureText(words).ofFindings(Finding.of(problem.groups()))));
    }

    private static String command(String severity, Optional<SourceLine> place, String title, String message) {
        return "::" + severity + " "
                + place.map(each -> "file=" + property(each.file()) + ",line=" + each.line() + ",").orElse("")
                + "title=" + property(title)
                + "::" + data(Excerpt.start(Printable.text(message), MESSAGE_LENGTH)) + "\n";
    }

    private static String property(String value) {
        return data(Printable.line(value)).replace(":", "%3A").replace(",", "%2C");
    }

    private static String data(String printable) {
        return printable.replace("%", "%25").replace("\n", "%0A");
    }
}
