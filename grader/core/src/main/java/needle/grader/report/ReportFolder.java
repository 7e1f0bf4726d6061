package needle.grader.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import needle.grader.base.InputException;
import needle.grader.score.Grade;
import org.apache.commons.io.FileUtils;

/** The files of {@code needle grade --out}. */
public final class ReportFolder {
    private ReportFolder() {
    }

    public static void write(Grade grade, Path folder) {
        write(folder.resolve("score.json"), JsonReport.render(grade));
        write(folder.resolve("junit.xml"), JunitReport.render(grade));
        write(folder.resolve("report.html"), HtmlReport.render(grade));
    }

    private static void write(Path file, String text) {
        try {
            FileUtils.writeStringToFile(file.toFile(), text, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new InputException(file + " cannot be written: " + e.getMessage(), e);
        }
    }
}
