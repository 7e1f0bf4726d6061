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
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;

/** Where the results of a batch lie, and how to read them. */
record ResultFolder(Path path) {
    static final String MANIFEST = "manifest.json";
    static final String SCORES = "scores.json";
    static final String GRADEBOOK = "gradebook.csv";
    static final String INDEX = "index.html";
    static final String UPLOAD = "upload.csv";
    static final List<String> OWN_FILES = List.of(MANIFEST, SCORES, GRADEBOOK, INDEX, UPLOAD);

    Optional<Manifest> manifest() {
        Path file = path.resolve(MANIFEST);
        return Files.exists(file, NOFOLLOW_LINKS) ? Optional.of(Manifest.read(file)) : Optional.empty();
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
        List<String> names = manifest.upload()
                ? List.of(SCORES, GRADEBOOK, INDEX, UPLOAD) : List.of(SCORES, GRADEBOOK, INDEX);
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
