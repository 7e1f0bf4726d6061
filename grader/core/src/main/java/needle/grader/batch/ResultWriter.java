package needle.grader.batch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import needle.grader.base.InputException;
import needle.grader.lms.WrittenGrades;
import needle.grader.report.HtmlReport;
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;
import org.apache.commons.io.file.PathUtils;

/**
 * Fills a result folder. Two rules let a run be killed at any moment. A file is written only after the manifest
 * claims it, and only a claimed file is replaced or deleted. And whatever a new manifest would misdescribe is
 * deleted before that manifest is written.
 */
final class ResultWriter implements AutoCloseable {
    private final ResultFolder folder;
    private final Manifest manifest;
    private final SafeWriter files;

    ResultWriter(ResultFolder folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
        // Asked before the lock as well, so that a refusal leaves no trace.
        requireRoom();
        try {
            files = new SafeWriter(folder.path());
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Makes the folder this run's, and returns the students who still need a result. */
    List<Student> begin() {
        Optional<Manifest> earlier = requireRoom();
        Set<String> kept = new HashSet<>();
        try {
            if (earlier.isPresent()) {
                for (Path file : folder.classFiles(earlier.get())) {
                    Files.deleteIfExists(file);
                }
                if (earlier.get().settings().equals(manifest.settings())) {
                    manifest.own().stream()
                            .filter(student -> earlier.get().students().stream().anyMatch(student::handedInTheSameAs))
                            .filter(this::hasScore).forEach(student -> kept.add(student.folder()));
                }
                for (Student student : earlier.get().own()) {
                    if (!kept.contains(student.folder())) {
                        delete(student);
                    }
                }
            }
            files.writeDurably(folder.path().resolve(ResultFolder.MANIFEST), out -> out.write(manifest.render()));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
        return manifest.own().stream().filter(student -> !kept.contains(student.folder())).toList();
    }

    /** The score goes last, since it marks the result as complete. */
    void store(Student student, Grade grade) {
        try {
            Files.createDirectories(folder.folder(student));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
        storeReport(student, grade);
        write(folder.score(student), out -> out.write(JsonReport.render(grade)));
    }

    /** A stored grade. Its report is made again if someone has taken it away. */
    Grade load(Student student) {
        Grade grade = folder.requireGrade(student);
        try {
            if (Files.notExists(folder.report(student)) || Files.size(folder.report(student)) == 0) {
                storeReport(student, grade);
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
        return grade;
    }

    void write(String name, SafeWriter.Text text) {
        write(folder.path().resolve(name), text);
    }

    void writeBytes(String name, SafeWriter.Bytes bytes) {
        try {
            files.writeBytes(folder.path().resolve(name), bytes);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Comes before the upload is written, so that no grade can reach the site unrecorded. */
    void remember(WrittenGrades written) {
        try {
            files.writeDurably(folder.path().resolve(ResultFolder.WRITTEN_GRADES), out -> out.write(written.render()));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private void write(Path file, SafeWriter.Text text) {
        try {
            files.write(file, text);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private void storeReport(Student student, Grade grade) {
        write(folder.report(student), out -> out.write(HtmlReport.render(grade)));
    }

    private boolean hasScore(Student student) {
        return folder.grade(student).filter(grade -> grade.status() == Grade.Status.GRADED && !grade.provisional())
                .isPresent();
    }

    private void delete(Student student) throws IOException {
        Path own = folder.folder(student);
        if (Files.isDirectory(own, NOFOLLOW_LINKS)) {
            Files.deleteIfExists(folder.score(student));
            Files.deleteIfExists(folder.report(student));
            if (PathUtils.isEmptyDirectory(own)) {
                Files.delete(own);
            }
        }
    }

    /** Refuses to write over what is not ours, and returns the manifest of the run before. */
    private Optional<Manifest> requireRoom() {
        if (Files.exists(folder.path()) && !Files.isDirectory(folder.path())) {
            throw new InputException(folder.path() + " is a file. Give --out a folder.");
        }
        if (manifest.upload()) {
            folder.writtenGrades();
        }
        Optional<Manifest> earlier = folder.manifest();
        if (earlier.isPresent() && !earlier.get().shard().equals(manifest.shard())) {
            throw new InputException(folder.path() + " holds the results of shard " + earlier.get().shard()
                    + ". Give each shard, and the whole class, a folder of its own.");
        }
        Set<Path> ours = new HashSet<>(earlier.map(folder::files).orElse(List.of()));
        for (Path file : folder.files(manifest)) {
            // Where case does not matter, a file of ours may go by another name.
            if (!ours.contains(file) && Files.exists(file, NOFOLLOW_LINKS)
                    && ours.stream().noneMatch(own -> ResultFolder.isSame(own, file))) {
                throw inTheWay(file);
            }
        }
        for (Student student : manifest.own()) {
            Path own = folder.folder(student);
            if (Files.exists(own, NOFOLLOW_LINKS) && !Files.isDirectory(own, NOFOLLOW_LINKS)) {
                throw inTheWay(own);
            }
        }
        return earlier;
    }

    private static InputException inTheWay(Path file) {
        return new InputException(file + " is in the way, and no batch wrote it. Move it, or choose another --out.");
    }

    private InputException cannotWrite(IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileAlreadyExistsException) {
            reason += " is in the way";
        } else if (cause instanceof FileSystemException known) {
            reason = Objects.toString(known.getReason(), reason);
        }
        return new InputException("The results cannot be written to " + folder.path() + ": " + reason
                + ". Those already there are kept: mend this and run the same command again.", cause);
    }

    @Override
    public void close() {
        files.close();
    }
}
