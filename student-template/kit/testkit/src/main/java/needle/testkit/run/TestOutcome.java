package needle.testkit.run;

import java.io.Serializable;
import java.util.List;
import needle.judge.Fact;
import needle.judge.Failure;
import needle.judge.Hint;
import needle.judge.SourceLine;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.judge.Work;

/**
 * How one test went, in plain values with nothing of the student's classes in them. The message, hint, location and
 * output may be null.
 *
 * @param work for each unit, the call that came nearest to its budget
 * @param facts what the test wants the statement to say
 */
public record TestOutcome(Verdict verdict, Translated message, Hint hint, SourceLine location, List<Work> work, Translated output,
        List<Fact> facts) implements Serializable {

    public static TestOutcome of(Failure failure) {
        return failed(failure, List.of(), null);
    }

    static TestOutcome failed(Failure failure, List<Work> work, Translated output) {
        return new TestOutcome(failure.verdict(), failure.wording(), failure.hint().orElse(null),
                failure.location().orElse(null), work, output, List.of());
    }

    static TestOutcome passed(List<Work> work, List<Fact> facts) {
        return new TestOutcome(Verdict.ACCEPTED, null, null, null, work, null, facts);
    }
}
