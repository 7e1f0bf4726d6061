package needle.grader.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import needle.grader.course.Assignment;
import needle.grader.course.AssignmentFile;
import needle.grader.course.Course;
import needle.grader.course.LanguageNames;
import needle.judge.Language;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say which problems are meant, and in which language. */
final class AssignmentOptions {
    @Option(names = "--assignment", paramLabel = "FILE", description = "The assignment file (default: all problems).")
    private Path file;

    @Option(names = "--problem", paramLabel = "ID", description = "Only this problem. May be repeated.")
    private List<String> problems = new ArrayList<>();

    @Option(names = "--lang", paramLabel = "en|ru|zh", converter = LanguageName.class,
            description = "The language that students read.")
    private Language language;

    /** Takes what the assignment file takes, such as zh-CN. */
    static final class LanguageName implements ITypeConverter<Language> {
        @Override
        public Language convert(String name) {
            return LanguageNames.meant(name).orElseThrow(
                    () -> new TypeConversionException("expected one of [en, ru, zh] but was '" + name + "'"));
        }
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    Assignment load(Course course) {
        Assignment assignment = file == null ? Assignment.of(course) : AssignmentFile.read(file, course);
        if (!problems.isEmpty()) {
            assignment = assignment.only(problems);
        }
        return language == null ? assignment : assignment.withLanguage(language);
    }
}
