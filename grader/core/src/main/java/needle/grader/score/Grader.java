package needle.grader.score;

import needle.grader.intake.Submission;

/** Grades one submission after another. Use it from one thread at a time. */
public interface Grader extends AutoCloseable {
    Grade grade(Submission submission);

    @Override
    void close();
}
