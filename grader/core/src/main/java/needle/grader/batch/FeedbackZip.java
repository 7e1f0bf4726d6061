package needle.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import needle.grader.lms.DownloadNames;
import needle.grader.lms.Identity;
import needle.grader.lms.Identity.Site;
import needle.grader.lms.Mark;
import needle.grader.lms.Twins;

/** The zip that returns each student's report through Moodle's upload of feedback files. */
final class FeedbackZip {
    /** The same results give the same bytes. */
    private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 12, 0);

    private final Map<String, Identity> recipients = new HashMap<>();

    FeedbackZip(List<Student> students, Optional<UploadRequest> upload) {
        List<Identity> owners = students.stream().map(Student::owner).toList();
        Map<Identity, Identity> bySheet = upload.map(request -> request.sheet().inMoodle(owners)).orElse(Map.of());
        for (Student student : students) {
            Identity inMoodle = student.owner().site() == Site.MOODLE ? student.owner() : bySheet.get(student.owner());
            if (inMoodle != null && !inMoodle.id().isEmpty()) {
                recipients.put(student.name(), inMoodle);
            }
        }
    }

    boolean hasRecipients() {
        return !recipients.isEmpty();
    }

    /** The submissions whose reports go back. As with a grade, none does where two differ, or the grader failed. */
    List<String> chosen(List<Mark> marks) {
        Map<String, List<Mark>> byId = new TreeMap<>();
        marks.stream().filter(mark -> recipients.containsKey(mark.submission())).forEach(mark ->
                byId.computeIfAbsent(recipients.get(mark.submission()).id(), unused -> new ArrayList<>()).add(mark));
        return byId.values().stream().map(Twins::counted).filter(own -> own.size() == 1).map(own -> own.get(0))
                .filter(mark -> mark.score() != null || mark.unreadable()).map(Mark::submission).toList();
    }

    void write(List<String> submissions, Function<String, String> reports, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out, UTF_8)) {
            for (String submission : submissions) {
                ZipEntry entry = new ZipEntry(DownloadNames.moodleFolder(recipients.get(submission)) + "/report.html");
                entry.setTimeLocal(TIME);
                zip.putNextEntry(entry);
                zip.write(reports.apply(submission).getBytes(UTF_8));
            }
        }
    }
}
