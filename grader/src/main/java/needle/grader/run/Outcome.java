package needle.grader.run;

import java.io.Serializable;
import java.util.List;
import needle.judge.Fact;
import needle.judge.Failure;
import needle.judge.Hint;
import needle.judge.SourceLine;
import needle.judge.Verdict;
import needle.judge.Work;

/**
 * How one test went, in plain values with nothing of the student's classes in them. The message, hint, location and
 * output may be null.
 *
 * @param work for each unit, the call that came nearest to its budget
 * @param facts what the test wants the statement to say
 */
public record Outcome(Verdict verdict, String message, Hint hint, SourceLine location, List<Work> work, String output,
        List<Fact> facts) implements Serializable {

    public static Outcome of(Failure failure) {
        return failed(failure, List.of(), null);
    }

    static Outcome failed(Failure failure, List<Work> work, String output) {
        return new Outcome(failure.verdict(), failure.details(), failure.hint().orElse(null),
                failure.location().orElse(null), work, output, List.of());
    }

    static Outcome passed(List<Work> work, List<Fact> facts) {
        return new Outcome(Verdict.ACCEPTED, null, null, null, work, null, facts);
    }
}
