package needle.grader.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import needle.grader.base.InputException;
import needle.grader.lms.Identity.Site;
import org.junit.jupiter.api.function.Executable;

/** A worksheet for a test to fill in, with scores out of 100. */
record Sheet(Worksheet worksheet) {
    static Sheet read(String text, String column) {
        return new Sheet(Worksheet.read("sheet.csv", text.getBytes(UTF_8), column, "Needle"));
    }

    FilledSheet fill(List<Mark> marks) {
        return worksheet.fill(marks, WrittenGrades.NONE, false);
    }

    /** The cells of the grade's column after filling, from the top. */
    List<String> grades(Mark... marks) {
        return grades(fill(List.of(marks)));
    }

    static List<String> grades(FilledSheet filled) {
        try {
            List<List<String>> rows = Csv.parse(filled.csv().substring(1), ',');
            return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(filled.column()))).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Mark mark(Site site, String name, String id, String score) {
        return mark(new Identity(site, name, id), score);
    }

    /** For what has this name in a download. Without a score it is unreadable. */
    static Mark mark(String entry, String score) {
        return mark(new DownloadNames(List.of(entry)).parse(entry, false).map(DownloadNames.Upload::owner)
                .orElseGet(() -> DownloadNames.plain(entry)), score);
    }

    static Mark mark(Identity owner, String score) {
        return new Mark(owner.label(), owner, score == null ? null : new BigDecimal(score), new BigDecimal(100),
                score == null);
    }

    static String asWritten(String csv) {
        return "\uFEFF" + csv.replace("\n", "\r\n");
    }

    static void assertRefused(String cause, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
