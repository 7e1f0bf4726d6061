package needle.grader.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import needle.grader.score.ProblemGrade;
import needle.judge.SourceLine;

/**
 * The student's files as a CI job sees them.
 *
 * @param files relative to the job's workspace, with forward slashes
 * @param sources for each problem's id, its file under a source root, such as {@code needle/search/Kmp.java}
 */
record Workspace(List<String> files, Map<String, String> sources) {

    /** Empty unless exactly one file fits, since a mark in the wrong file is worse than none. */
    Optional<SourceLine> locate(SourceLine place) {
        List<String> fitting = files.stream().filter(file -> ("/" + file).endsWith("/" + place.file())).toList();
        return fitting.size() == 1 ? Optional.of(new SourceLine(fitting.get(0), place.line())) : Optional.empty();
    }

    /** The top of the problem's file, for a failure that no one line is to blame for. */
    Optional<SourceLine> sourceOf(ProblemGrade problem) {
        return Optional.ofNullable(sources.get(problem.id())).flatMap(source -> locate(new SourceLine(source, 1))
                .or(() -> locate(new SourceLine(source.substring(source.lastIndexOf('/') + 1), 1))));
    }
}
