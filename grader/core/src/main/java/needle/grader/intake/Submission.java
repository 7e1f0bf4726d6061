package needle.grader.intake;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import needle.judge.Translated;
import needle.testkit.base.SourceFile;

/**
 * One student's sources, sorted by path.
 *
 * @param warnings each file that was passed over, although it might hold sources
 */
public record Submission(String name, List<SourceFile> sources, List<Translated> warnings) {
    public Submission {
        sources = sources.stream().sorted(Comparator.comparing(SourceFile::path)).toList();
        warnings = List.copyOf(warnings);
    }

    public Submission(String name, List<SourceFile> sources) {
        this(name, sources, List.of());
    }

    /** SHA-256 of every path and text, and of the warnings: a file that was not read can decide a result too. */
    public String hash() {
        return SourceFile.hashOf(Stream.concat(sources.stream(),
                warnings.stream().map(warning -> new SourceFile("", warning.en()))).toList());
    }
}
