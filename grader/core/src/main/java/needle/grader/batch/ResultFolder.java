package needle.grader.batch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import needle.grader.base.FileNames;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.grader.lms.WrittenGrades;
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;

/** Where the results of a batch lie, and how to read them. */
record ResultFolder(Path path) {
    static final String MANIFEST = "manifest.json";
    static final String SCORES = "scores.json";
    static final String GRADEBOOK = "gradebook.csv";
    static final String INDEX = "index.html";
    static final String UPLOAD = "upload.csv";
    static final String FEEDBACK = "feedback.zip";
    static final String WRITTEN_GRADES = "written-grades.json";
    static final List<String> OWN_FILES = List.of(MANIFEST, SCORES, GRADEBOOK, INDEX, UPLOAD, FEEDBACK, WRITTEN_GRADES);

    Optional<Manifest> manifest() {
        Path file = path.resolve(MANIFEST);
        return Files.exists(file, NOFOLLOW_LINKS) ? Optional.of(Manifest.read(file)) : Optional.empty();
    }

    /** It outlives every run, since the grades that it lists may be on the site. */
    WrittenGrades writtenGrades() {
        Path file = path.resolve(WRITTEN_GRADES);
        try {
            return Files.exists(file, NOFOLLOW_LINKS)
                    ? WrittenGrades.parse(TextDecoder.decode(Files.readAllBytes(file))) : WrittenGrades.NONE;
        } catch (IOException | InputException e) {
            throw new InputException(file + " is unreadable, damaged or not Needle's. Move it away; every grade that "
                    + "is in the sheet will then stay.", e);
        }
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    Path folder(Student student) {
        return FileNames.resolve(path, student.folder());
    }

    Path score(Student student) {
        return folder(student).resolve("score.json");
    }

    Path report(Student student) {
        return folder(student).resolve("report.html");
    }

    /** The files about the class as a whole. */
    List<Path> classFiles(Manifest manifest) {
        List<String> names = new ArrayList<>(List.of(SCORES, GRADEBOOK, INDEX));
        if (manifest.upload()) {
            names.add(UPLOAD);
        }
        if (manifest.feedback()) {
            names.add(FEEDBACK);
        }
        return names.stream().map(path::resolve).toList();
    }

    /** Every result that the manifest stands for. */
    List<Path> files(Manifest manifest) {
        List<Path> files = new ArrayList<>(classFiles(manifest));
        manifest.own().forEach(student -> files.addAll(List.of(score(student), report(student))));
        return files;
    }

    /** Empty if the result is missing, damaged or for other sources. */
    Optional<Grade> grade(Student student) {
        try {
            return Optional.of(JsonReport.parse(Files.readString(score(student)))).filter(student::earned);
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }

    Grade requireGrade(Student student) {
        return grade(student).orElseThrow(() -> new InputException(path + " has no result for " + student.name()
                + ": the run that writes it is unfinished, or files changed meanwhile. Run that command again."));
    }
}
