package needle.grader.batch;

import java.util.List;

/**
 * What the instructor should know when a run ends.
 *
 * @param lines of plain text, which may hold students' names as they are
 * @param judgeErrors how many submissions the grader failed on
 */
public record BatchSummary(List<String> lines, int judgeErrors) {
}
