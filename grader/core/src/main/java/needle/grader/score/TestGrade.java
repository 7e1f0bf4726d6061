package needle.grader.score;

import java.util.List;
import needle.judge.SourceLine;
import needle.judge.Verdict;
import needle.judge.Work;
import needle.testkit.run.Visibility;

/**
 * One test's part of a grade. The message, hint, location and output are null when there is none to show.
 *
 * @param message plain text of several lines, laid out for a fixed-width font in which Chinese is twice as wide
 * @param work for each unit, the call that came nearest to its budget
 * @param output what the failing call printed
 */
public record TestGrade(String id, Visibility visibility, Verdict verdict, String message, HintText hint,
        SourceLine location, List<Work> work, String output) {

    public boolean failed() {
        return verdict != Verdict.ACCEPTED;
    }
}
