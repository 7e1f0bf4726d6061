package needle.grader.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import needle.grader.lms.Gradebook;
import needle.grader.lms.Worksheet;
import needle.grader.report.ClassPage;
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;

/** Writes the files about the whole class from the stored results, of which it holds one at a time. */
final class ClassFiles {
    private final Manifest manifest;
    private final ResultWriter results;
    private final Gradebook gradebook;
    private final ClassPage page;
    private final List<Worksheet.Mark> marks = new ArrayList<>();
    private final List<String> ungraded = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private int judgeErrors;

    ClassFiles(Manifest manifest, ResultWriter results) {
        this.manifest = manifest;
        this.results = results;
        gradebook = new Gradebook(manifest.settings().problems(), manifest.settings().language());
        page = new ClassPage(manifest.settings().title(), manifest.settings().language());
    }

    /** The notes follow the summary's first line. */
    BatchSummary write(Path out, Optional<Worksheet> worksheet, List<String> notes) {
        Iterable<Grade> grades = () -> manifest.own().stream().map(this::take).iterator();
        results.write(ResultFolder.SCORES, writer -> JsonReport.writeClass(grades, writer));
        results.write(ResultFolder.GRADEBOOK, writer -> writer.write(gradebook.render()));
        results.write(ResultFolder.INDEX, writer -> writer.write(page.render()));

        List<String> lines = new ArrayList<>();
        String shard = manifest.shard().equals(Shard.WHOLE) ? "" : " in shard " + manifest.shard();
        lines.add("Graded " + (marks.size() - ungraded.size()) + " of " + marks.size()
                + (marks.size() == 1 ? " submission" : " submissions") + shard + ".");
        lines.addAll(notes);
        addList(lines, "No score:", ungraded);
        addList(lines, "Graded without some of their files:", warnings);
        worksheet.map(sheet -> sheet.fill(marks)).ifPresent(filled -> {
            results.write(ResultFolder.UPLOAD, writer -> writer.write(filled.csv()));
            lines.add("To upload: " + out.resolve(ResultFolder.UPLOAD) + ", with " + filled.grades()
                    + " filled in under '" + filled.column() + "'.");
            addList(lines, "Not filled in:", filled.gaps());
        });
        lines.add("Results: " + out.resolve(ResultFolder.INDEX));
        return new BatchSummary(lines, judgeErrors);
    }

    private Grade take(Student student) {
        Grade grade = results.load(student);
        gradebook.add(grade, student.owner());
        page.add(grade, student.folder());
        marks.add(new Worksheet.Mark(student.name(), student.owner(), grade.score(), grade.maxScore()));
        grade.warnings().forEach(warning -> warnings.add(student.name() + ": " + warning));
        if (grade.status() != Grade.Status.GRADED) {
            ungraded.add(student.name() + ": " + grade.status() + ": " + grade.reason());
        }
        judgeErrors += grade.status() == Grade.Status.JUDGE_ERROR ? 1 : 0;
        return grade;
    }

    private static void addList(List<String> lines, String heading, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(heading);
            items.forEach(item -> lines.add("  " + item));
        }
    }
}
