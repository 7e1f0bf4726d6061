package needle.grader.score;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.judge.Drawing;
import needle.judge.LineShare;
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
 * @param drawings null if there are none
 * @param profile the lines that took the steps of a call that was too slow, the dearest first; null if unknown
 */
public record TestGrade(String id, Visibility visibility, Verdict verdict, String message, HintText hint,
        SourceLine location, List<Work> work, String output, List<Drawing<String>> drawings, List<LineShare> profile) {
    /** A test without pictures. */
    public TestGrade(String id, Visibility visibility, Verdict verdict, String message, HintText hint,
            SourceLine location, List<Work> work, String output) {
        this(id, visibility, verdict, message, hint, location, work, output, null, null);
    }

    public Optional<LineShare> hottestLine() {
        return Stream.ofNullable(profile).flatMap(List::stream).findFirst();
    }


    public boolean failed() {
        return verdict != Verdict.ACCEPTED;
    }
}
