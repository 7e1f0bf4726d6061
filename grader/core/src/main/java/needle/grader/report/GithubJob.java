package needle.grader.report;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.course.Assignment;
import needle.grader.course.Problem;
import needle.grader.intake.Submission;
import needle.grader.score.Grade;

/** A step of a GitHub Actions job, as its environment variables describe it. */
public record GithubJob(Map<String, String> environment) {

    /** The lines to print for a submission that was read from that path. */
    public String annotations(Grade grade, Path path, Submission submission, Assignment assignment) {
        return GithubAnnotations.render(grade, new Workspace(files(path, submission),
                assignment.problems().stream().collect(Collectors.toMap(Problem::id, Problem::source))));
    }

    /** Does nothing outside a job. What the step has written already counts towards the limit. */
    public void appendSummary(Grade grade) {
        String name = environment.getOrDefault("GITHUB_STEP_SUMMARY", "");
        if (name.isEmpty()) {
            return;
        }
        Path file = Path.of(name);
        try {
            long taken = Files.exists(file) ? Files.size(file) : 0;
            Files.writeString(file, GithubSummary.render(grade, GithubSummary.LIMIT - taken),
                    StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new InputException("The job summary cannot be written to " + file + " (GITHUB_STEP_SUMMARY).", e);
        }
    }

    /** Only sources that lie in the workspace as files of their own can be annotated. */
    private List<String> files(Path path, Submission submission) {
        Path workspace = Path.of(environment.getOrDefault("GITHUB_WORKSPACE", "")).toAbsolutePath().normalize();
        Stream<File> candidates = Files.isDirectory(path)
                ? submission.sources().stream().map(source -> new File(path.toFile(), source.path()))
                : Stream.of(path.toFile());
        return candidates.filter(File::isFile)
                .map(file -> file.toPath().toAbsolutePath().normalize())
                .filter(file -> file.startsWith(workspace))
                .map(file -> workspace.relativize(file).toString().replace('\\', '/'))
                .toList();
    }
}
