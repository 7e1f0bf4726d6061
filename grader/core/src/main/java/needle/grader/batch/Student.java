package needle.grader.batch;

import java.util.List;
import java.util.Objects;
import needle.grader.lms.Identity;
import needle.grader.score.Grade;

/**
 * One submission of the class.
 *
 * @param name unique in the class
 * @param folder where its results go
 * @param sourceHash empty if it is unreadable
 * @param warnings what intake passed over
 */
record Student(String name, String folder, Identity owner, String sourceHash, List<String> warnings) {
    /** Whether this is a result for exactly what the student handed in. */
    boolean earned(Grade grade) {
        return grade.submission().equals(name) && (grade.status() == Grade.Status.JUDGE_ERROR
                || Objects.toString(grade.sourceHash(), "").equals(sourceHash) && grade.warnings().equals(warnings));
    }
}
