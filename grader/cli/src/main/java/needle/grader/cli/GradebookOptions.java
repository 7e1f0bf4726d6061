package needle.grader.cli;

import java.nio.file.Path;
import java.util.Optional;
import needle.grader.base.InputException;
import needle.grader.batch.UploadRequest;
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

    @Option(names = "--overwrite-grades",
            description = "Also replace the grades in the gradebook that Needle did not write.")
    private boolean overwrite;

    Optional<UploadRequest> load(String assignmentTitle) {
        if (file == null && (column != null || overwrite)) {
            throw new InputException(
                    (overwrite ? "--overwrite-grades" : "--gradebook-column") + " needs --gradebook FILE.");
        }
        return Optional.ofNullable(file)
                .map(sheet -> new UploadRequest(Worksheet.read(sheet, column, assignmentTitle), overwrite));
    }
}
