package needle.grader.compile;

import java.util.List;
import needle.judge.Translated;

/**
 * How a submission was read for one problem.
 *
 * @param attempted false if the problem's class is absent or still a stub
 * @param assumptions for the student and the instructor
 * @param ambiguity why there are several readings; null if there is one
 */
public record Reading(boolean attempted, List<Translated> assumptions, Translated ambiguity) {
}
