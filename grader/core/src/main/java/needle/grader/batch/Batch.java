package needle.grader.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import me.tongfei.progressbar.ProgressBar;
import needle.grader.base.InputException;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.intake.Submission;
import needle.grader.intake.UnreadableSubmission;
import needle.grader.lms.Worksheet;
import needle.grader.score.Grade;
import needle.grader.supervisor.Isolation;

/** Grades a class, or one shard of it. Results that the output folder already has are kept. */
public record Batch(Course course, Assignment assignment, Isolation isolation, Pool pool) {
    public BatchSummary run(Path source, Shard shard, Optional<Worksheet> worksheet, Path out) {
        try (Download download = new Download(source)) {
            Roster roster = new Roster(download.open());
            requireApart(source, out);
            if (roster.names().isEmpty()) {
                throw new InputException(source + " holds no submissions: no folder or archive for any student.");
            }
            worksheet.ifPresent(sheet -> sheet.requireRowFor(roster.names().stream().map(roster::owner).toList()));
            Manifest manifest = new Manifest(Manifest.VERSION, Fingerprint.of(course, assignment, isolation), shard,
                    worksheet.isPresent(), survey(roster));
            try (ResultWriter results = new ResultWriter(new ResultFolder(out), manifest)) {
                List<Student> waiting = results.begin();
                gradeAll(waiting, roster, results);
                List<String> notes = notes(manifest.own().size() - waiting.size(), roster.passedOver());
                return new ClassFiles(manifest, results).write(out, worksheet, notes);
            }
        }
    }

    /** A shard too hashes the whole class, so that a merge can tell whether all saw the same download. */
    private List<Student> survey(Roster roster) {
        FolderNames folders = new FolderNames(roster.names());
        return roster.names().stream().map(name -> {
            try {
                Submission submission = roster.read(name);
                return new Student(name, folders.of(name), roster.owner(name), submission.hash(),
                        submission.warnings().stream().map(each -> each.in(assignment.language())).toList());
            } catch (UnreadableSubmission e) {
                return new Student(name, folders.of(name), roster.owner(name), "", List.of());
            }
        }).toList();
    }

    private void gradeAll(List<Student> waiting, Roster roster, ResultWriter results) {
        List<Student> readable = waiting.stream().filter(student -> !student.sourceHash().isEmpty()).toList();
        for (Student student : waiting) {
            if (student.sourceHash().isEmpty()) {
                results.store(student, grade(student, roster, submission -> {
                    throw new InputException(student.name() + " changed during the run. Run the command again.");
                }));
            }
        }
        try (ProgressBar progress = ProgressDisplay.start(readable.size())) {
            pool.forEach(readable, (student, grader) -> {
                results.store(student, grade(student, roster, grader::grade));
                progress.step();
            });
        }
    }

    private Grade grade(Student student, Roster roster, Function<Submission, Grade> grader) {
        try {
            return grader.apply(roster.read(student.name()));
        } catch (UnreadableSubmission e) {
            return Grade.without(Grade.Status.UNREADABLE, student.name(), e.reason().in(assignment.language()),
                    assignment);
        }
    }

    private static List<String> notes(int kept, List<String> passedOver) {
        List<String> notes = new ArrayList<>();
        if (kept > 0) {
            notes.add("Unchanged since the last run: " + kept + ".");
        }
        if (!passedOver.isEmpty()) {
            notes.add("Not taken for submissions: " + String.join(", ", passedOver) + ".");
        }
        return notes;
    }

    /** Results inside the class would be taken for a student on the next run. */
    private static void requireApart(Path source, Path out) {
        Path existing = out.toAbsolutePath().normalize();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        try {
            if (existing.toRealPath().startsWith(source.toRealPath())) {
                throw new InputException("The results would lie among the submissions. Give --out a folder outside "
                        + source + ".");
            }
        } catch (IOException e) {
            throw new InputException(out + " cannot be reached. Check the path and its permissions.", e);
        }
    }
}
