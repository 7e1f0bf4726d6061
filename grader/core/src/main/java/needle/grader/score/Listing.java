package needle.grader.score;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.judge.LineShare;
import needle.judge.SourceLine;
import needle.judge.Verdict;
import needle.testkit.base.SourceFile;
import org.apache.commons.lang3.StringUtils;

/**
 * A student's file, or the part of a long one around the first line that is spoken of. A grade holds it, so that a
 * report can be made from the grade alone.
 *
 * @param firstLine the number in the file of the text's first line
 */
public record Listing(String file, int firstLine, String text) {
    private static final int MOST_FILES = 3;
    private static final int MOST_LINES = 400;
    private static final int LINE_LENGTH = 200;

    /**
     * The files that a problem's findings point into, and then the others that it needs.
     *
     * @param tests as the reader sees them, so that the choice tells nothing of a hidden test
     */
    static List<Listing> of(List<SourceFile> sources, List<String> needed, List<TestGrade> tests,
            List<StyleFinding> style) {
        List<TestGrade> mistakes = tests.stream()
                .filter(test -> test.failed() && test.verdict() != Verdict.NOT_IMPLEMENTED).toList();
        List<SourceLine> places = Stream.concat(
                mistakes.stream().flatMap(test -> Stream.concat(test.hottestLine().map(LineShare::place).stream(),
                        Stream.of(test.location()))).filter(Objects::nonNull),
                style.stream().map(finding -> new SourceLine(finding.file(), finding.line()))).toList();
        return Stream.concat(places.stream().map(SourceLine::file), mistakes.isEmpty() ? Stream.of() : needed.stream())
                .distinct().flatMap(path -> sources.stream().filter(source -> source.path().equals(path)))
                .limit(MOST_FILES)
                .map(source -> around(source, places.stream().filter(place -> place.file().equals(source.path()))
                        .mapToInt(SourceLine::line).findFirst().orElse(1)))
                .toList();
    }

    private static Listing around(SourceFile source, int line) {
        long count = source.text().lines().count();
        int skipped = (int) Math.max(0, Math.min(line - MOST_LINES / 2, count - MOST_LINES));
        return new Listing(source.path(), skipped + 1, source.text().lines().skip(skipped).limit(MOST_LINES)
                .map(each -> StringUtils.abbreviate(each, "…", LINE_LENGTH)).collect(Collectors.joining("\n")));
    }
}
