package needle.grader.batch;

import needle.grader.intake.Submission;
import needle.grader.score.Grade;
import needle.grader.score.Grader;

/** Grades submissions one after another, on one thread. */
public interface Examiner extends AutoCloseable {
    Grade grade(Submission submission);

    @Override
    void close();

    static Examiner of(Grader grader) {
        return new Examiner() {
            @Override
            public Grade grade(Submission submission) {
                return grader.grade(submission);
            }

            @Override
            public void close() {
                grader.close();
            }
        };
    }
}
