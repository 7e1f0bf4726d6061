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
import needle.grader.score.Grade;
import needle.grader.supervisor.Isolation;
import needle.grader.supervisor.SubmissionRunner;

/** Grades a class, or one shard of it. Results that the output folder already has are kept. */
public record Batch(Course course, Assignment assignment, Isolation isolation, Pool pool) {
    public BatchSummary run(Path source, Shard shard, Optional<UploadRequest> upload, Path out) {
        return run(source, shard, upload, out, Optional.empty());
    }

    /** Also writes the whole class's sources into the last folder, for a similarity tool. */
    public BatchSummary run(Path source, Shard shard, Optional<UploadRequest> upload, Path out,
            Optional<Path> sources) {
        SubmissionRunner.requireJdkFor(assignment);
        try (Download download = new Download(source)) {
            Roster roster = new Roster(download.open(course.problems()));
            requireOutside(out, source, "The results would lie among the submissions. Give --out");
            if (roster.names().isEmpty()) {
                throw new InputException(source + " holds no submissions: no folder or archive for any student.");
            }
            Manifest manifest =
                    Manifest.of(Fingerprint.of(course, assignment, isolation), shard, survey(roster), upload);
            sources.ifPresent(folder -> {
                requireOutside(folder, source, "The sources would lie among the submissions. Give --sources");
                requireOutside(source, folder, "The class lies where its sources would go. Keep it in");
                requireOutside(out, folder, "The results would lie among the sources. Give --out");
                SourceExport.requireRoom(folder);
            });
            try (ResultWriter results = new ResultWriter(new ResultFolder(out), manifest)) {
                List<Student> waiting = results.begin();
                List<String> notes = notes(manifest.own().size() - waiting.size(), roster);
                sources.ifPresent(folder -> notes.add("Sources of "
                        + new SourceExport(course, folder).write(manifest.students(), roster)
                        + " for a similarity tool: " + folder));
                gradeAll(waiting, roster, results);
                return new ClassFiles(manifest, results).write(out, upload, notes);
            }
        }
    }

    /** A shard too hashes the whole class, so that a merge can tell whether all saw the same download. */
    private List<Student> survey(Roster roster) {
        FolderNames folders = new FolderNames(roster.names());
        return roster.names().stream().map(name -> {
            try {
                Submission submission = roster.read(name);
                return new Student(name, folders.of(name), roster.owner(name), roster.isLate(name), submission.hash(),
                        submission.warnings().stream().map(each -> each.in(assignment.language())).toList());
            } catch (UnreadableSubmission e) {
                return new Student(name, folders.of(name), roster.owner(name), roster.isLate(name), "", List.of());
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

    private static List<String> notes(int kept, Roster roster) {
        List<String> notes = new ArrayList<>();
        if (kept > 0) {
            notes.add("Unchanged since the last run: " + kept + ".");
        }
        if (!roster.passedOver().isEmpty()) {
            notes.add("Not taken for submissions: " + String.join(", ", roster.passedOver()) + ".");
        }
        if (!roster.repeated().isEmpty()) {
            notes.add("The same in several downloads, and counted once: " + String.join(", ", roster.repeated()) + ".");
        }
        return notes;
    }

    /** What is written inside the class would be taken for a student on the next run. */
    private static void requireOutside(Path inner, Path outer, String complaint) {
        if (real(inner).startsWith(real(outer))) {
            throw new InputException(complaint + " a folder outside " + outer + ".");
        }
    }

    /** With links resolved, as far as the path exists. */
    private static Path real(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        Path existing = whole;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        try {
            return existing.toRealPath().resolve(existing.relativize(whole));
        } catch (IOException e) {
            throw new InputException(path + " cannot be reached. Check the path and its permissions.", e);
        }
    }
}
