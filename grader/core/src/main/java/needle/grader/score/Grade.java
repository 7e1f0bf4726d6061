package needle.grader.score;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import needle.grader.course.Assignment;
import needle.grader.course.FeedbackLevel;
import needle.judge.Language;

/**
 * All that is known of one submission, and the shape of {@code score.json}. The feedback level is already applied,
 * so a report may show everything here. Names, messages and output are still raw text from students.
 *
 * @param reason why there is no score; null when graded
 * @param warnings translated: what was not read although it might hold sources, and what was assumed of the rest
 * @param score null unless graded, so that it cannot be taken for an earned 0
 * @param grader null if no source could be read
 * @param sourceHash null if no source could be read
 * @param provisional whether a limit on processor time had a part in the score, so that another run might differ
 */
public record Grade(int schemaVersion, String submission, Status status, String reason, List<String> warnings,
        BigDecimal score, BigDecimal maxScore, String title, Language language, FeedbackLevel feedback,
        Environment grader, String sourceHash, boolean provisional, List<ProblemGrade> problems) {
    public static final int SCHEMA_VERSION = 1;

    /** Whether there is a score. */
    public enum Status {
        GRADED, UNREADABLE, JUDGE_ERROR;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What did the grading. */
    public record Environment(String version, int jdk, String isolation) {
    }

    public Grade {
        // A stored score need not have the field.
        warnings = warnings == null ? List.of() : warnings;
    }

    /** A submission that got no score, and why. */
    public static Grade without(Status status, String submission, String reason, Assignment assignment) {
        return new Grade(SCHEMA_VERSION, submission, status, reason, List.of(), null,
                Points.tidy(assignment.maxScore()), assignment.title(), assignment.language(), assignment.feedback(),
                null, null,
                false, List.of());
    }
}
