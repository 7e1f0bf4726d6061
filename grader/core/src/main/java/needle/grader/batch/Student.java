package needle.grader.batch;

import java.util.List;
import needle.grader.lms.Identity;
import needle.grader.score.Grade;

/**
 * One submission of the class.
 *
 * @param name unique in the class
 * @param folder where its results go
 * @param late whether the download says so
 * @param sourceHash empty if it is unreadable
 * @param warnings those that are known before grading, which may add more
 */
record Student(String name, String folder, Identity owner, boolean late, String sourceHash, List<String> warnings) {
    /** Whether this can be a result for what the student handed in. */
    boolean earned(Grade grade) {
        return grade.submission().equals(name) && (grade.status() != Grade.Status.GRADED
                || sourceHash.equals(grade.sourceHash()) && grade.warnings().containsAll(warnings));
    }

    boolean handedInTheSameAs(Student other) {
        return name.equals(other.name) && folder.equals(other.folder) && sourceHash.equals(other.sourceHash)
                && warnings.equals(other.warnings);
    }
}
