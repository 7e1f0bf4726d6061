package needle.grader.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import needle.grader.lms.FilledSheet;
import needle.grader.lms.Gradebook;
import needle.grader.lms.Mark;
import needle.grader.report.ClassPage;
import needle.grader.report.HtmlReport;
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;
import org.apache.commons.lang3.StringUtils;

/** Writes the files about the whole class from the stored results, of which it holds one at a time. */
final class ClassFiles {
    private final Manifest manifest;
    private final ResultWriter results;
    private final Gradebook gradebook;
    private final ClassPage page;
    private final List<Mark> marks = new ArrayList<>();
    private final List<String> ungraded = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private int judgeErrors;

    ClassFiles(Manifest manifest, ResultWriter results) {
        this.manifest = manifest;
        this.results = results;
        gradebook = new Gradebook(manifest.settings().problems(), manifest.settings().language());
        page = new ClassPage(manifest.settings().title(), manifest.settings().language());
    }

    /** The notes follow the summary's first line. */
    BatchSummary write(Path out, Optional<UploadRequest> upload, List<String> notes) {
        Iterable<Grade> grades = () -> manifest.own().stream().map(this::take).iterator();
        results.write(ResultFolder.SCORES, writer -> JsonReport.writeClass(grades, writer));

        List<String> lines = new ArrayList<>();
        String shard = manifest.shard().equals(Shard.WHOLE) ? "" : " in shard " + manifest.shard();
        lines.add("Graded " + (marks.size() - ungraded.size()) + " of " + marks.size()
                + (marks.size() == 1 ? " submission" : " submissions") + shard + ".");
        lines.addAll(notes);
        addList(lines, "Taken for groups of students:", groups());
        addList(lines, "No score:", ungraded);
        addList(lines, "Assumed or passed over:", warnings);
        addList(lines, "Notes on submissions:", remarks);
        upload.ifPresent(request -> lines.addAll(writeUpload(out, request)));
        if (manifest.feedback()) {
            lines.add(writeFeedback(out, new FeedbackZip(manifest.own(), upload)));
        }
        results.write(ResultFolder.GRADEBOOK, writer -> writer.write(gradebook.render()));
        results.write(ResultFolder.INDEX, writer -> writer.write(page.render()));
        lines.add("Results: " + out.resolve(ResultFolder.INDEX));
        return new BatchSummary(lines, judgeErrors);
    }

    private Grade take(Student student) {
        Grade grade = results.load(student);
        gradebook.add(grade, student.owner());
        page.add(grade, student.folder());
        marks.add(new Mark(student.name(), student.owner(), grade.score(), grade.maxScore(),
                grade.status() == Grade.Status.UNREADABLE));
        grade.warnings().forEach(warning -> warnings.add(student.name() + ": " + warning));
        if (grade.status() != Grade.Status.GRADED) {
            ungraded.add(student.name() + ": " + grade.status() + ": " + grade.reason());
        }
        if (student.late()) {
            remark(student, "handed in late; no penalty is applied");
        }
        if (grade.provisional()) {
            remark(student, "provisional, as a limit on processor time was reached; the next run grades it again");
        }
        judgeErrors += grade.status() == Grade.Status.JUDGE_ERROR ? 1 : 0;
        return grade;
    }

    private void remark(Student student, String text) {
        remarks.add(student.name() + ": " + text);
        gradebook.note(student.name(), StringUtils.capitalize(text) + ".");
    }

    private List<String> groups() {
        return manifest.own().stream().map(student -> student.owner().group()).filter(group -> !group.isEmpty())
                .collect(Collectors.groupingBy(group -> group, TreeMap::new, Collectors.counting()))
                .entrySet().stream().map(group -> group.getKey() + " (" + group.getValue() + ")").toList();
    }

    private List<String> writeUpload(Path out, UploadRequest request) {
        FilledSheet filled = request.sheet().fill(marks, new ResultFolder(out).writtenGrades(), request.overwrite());
        results.remember(filled.written());
        results.write(ResultFolder.UPLOAD, writer -> writer.write(filled.csv()));
        filled.remarks().forEach(remark -> remark.submissions().forEach(submission ->
                gradebook.note(submission, StringUtils.capitalize(remark.text()) + ".")));
        List<String> lines = new ArrayList<>(filled.summary());
        lines.add(0, "To upload: " + out.resolve(ResultFolder.UPLOAD) + ", with " + filled.grades()
                + " filled in under '" + filled.column() + "'.");
        if (!filled.lines(FilledSheet.Topic.KEPT).isEmpty()) {
            lines.add("To replace the grades that stay, run the command again with --overwrite-grades.");
        }
        return lines;
    }

    private String writeFeedback(Path out, FeedbackZip zip) {
        Map<String, Student> students = manifest.own().stream().collect(Collectors.toMap(Student::name, each -> each));
        List<String> chosen = zip.chosen(marks);
        results.writeBytes(ResultFolder.FEEDBACK,
                bytes -> zip.write(chosen, name -> HtmlReport.render(results.load(students.get(name))), bytes));
        return "Reports for Moodle's feedback upload: " + out.resolve(ResultFolder.FEEDBACK) + ", with "
                + chosen.size() + ".";
    }

    private static void addList(List<String> lines, String heading, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(heading);
            items.forEach(item -> lines.add("  " + item));
        }
    }
}
