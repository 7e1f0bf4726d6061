package needle.grader.cli;

import java.nio.file.Path;
import java.util.Optional;
import needle.grader.base.InputException;
import needle.grader.lms.Worksheet;
import picocli.CommandLine.Option;

/** The options that name the instructor's own sheet of grades. */
final class GradebookOptions {
    @Option(names = "--gradebook", paramLabel = "FILE",
            description = "A Moodle grading worksheet or Canvas gradebook export, to be filled in as upload.csv.")
    private Path file;

    @Option(names = "--gradebook-column", paramLabel = "TITLE",
            description = "The column to fill in, where the gradebook leaves a choice.")
    private String column;

    Optional<Worksheet> load(String assignmentTitle) {
        if (file == null && column != null) {
            throw new InputException("--gradebook-column needs --gradebook FILE.");
        }
        return Optional.ofNullable(file).map(sheet -> Worksheet.read(sheet, column, assignmentTitle));
    }
}
