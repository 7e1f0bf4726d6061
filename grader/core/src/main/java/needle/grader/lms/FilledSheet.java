package needle.grader.lms;

import java.util.ArrayList;
import java.util.List;

/**
 * The sheet to upload.
 *
 * @param grades how many rows hold Needle's grade
 * @param advice on uploading it
 * @param written to be kept, and given to the next filling of this assignment's sheet
 */
public record FilledSheet(String csv, String column, int grades, List<Remark> remarks, List<String> advice,
        WrittenGrades written) {
    /** What a remark is about. */
    public enum Topic {
        KEPT("Grades that were already in the sheet, and stay:"),
        REPLACED("Grades that were replaced:"),
        NOT_FILLED("Not filled in:"),
        NOTED("Notes on rows:");

        private final String heading;

        Topic(String heading) {
            this.heading = heading;
        }
    }

    /**
     * What the instructor should know of one row, or of a submission that has none.
     *
     * @param subject the row or the submission
     * @param submissions those that it concerns
     */
    public record Remark(Topic topic, String subject, String text, List<String> submissions) {
        public String line() {
            return subject + ": " + text;
        }
    }

    public List<String> lines(Topic topic) {
        return remarks.stream().filter(remark -> remark.topic() == topic).map(Remark::line).toList();
    }

    /** The advice and the remarks as lines of plain text, which may hold students' names as they are. */
    public List<String> summary() {
        List<String> summary = new ArrayList<>(advice);
        for (Topic topic : Topic.values()) {
            if (!lines(topic).isEmpty()) {
                summary.add(topic.heading);
                lines(topic).forEach(line -> summary.add("  " + line));
            }
        }
        return summary;
    }
}
