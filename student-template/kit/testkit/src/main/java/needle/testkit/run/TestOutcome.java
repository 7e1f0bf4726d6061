package needle.testkit.run;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
public record TestOutcome(Verdict verdict, Translated message, Hint hint, SourceLine location, List<Work> work,
        Translated output, List<Fact> facts) implements Serializable {

    public static TestOutcome of(Failure failure) {
        return failed(failure, List.of(), null);
    }

    /**
     * The same outcome as the student's own failure. An exception in a test's code counts as the grader's fault until
     * the reference is known to pass that test.
     */
    public TestOutcome asStudentsFailure() {
        return verdict != Verdict.JUDGE_ERROR ? this
                : new TestOutcome(Verdict.RUNTIME_ERROR, message, hint, location, work, output, facts);
    }

    /** The outcome of a test whose cases have passed so far, after one more case. */
    TestOutcome followedBy(TestOutcome next) {
        Map<Work.Unit, Work> tightest = new EnumMap<>(Work.Unit.class);
        Stream.concat(work.stream(), next.work.stream()).forEach(each ->
                tightest.merge(each.unit(), each, (known, other) -> other.share() > known.share() ? other : known));
        return new TestOutcome(next.verdict, next.message, next.hint, next.location, List.copyOf(tightest.values()),
                next.output, Stream.concat(facts.stream(), next.facts.stream()).distinct().toList());
    }

    /** With the name of the failing case, if it has one, as the first line of the message. */
    TestOutcome headedBy(String caseName) {
        return caseName.isEmpty() ? this : new TestOutcome(verdict,
                Translated.of(language -> TestErrors.shortened(caseName) + "\n" + message.in(language)), hint, location,
                work, output, facts);
    }

    static TestOutcome failed(Failure failure, List<Work> work, Translated output) {
        return new TestOutcome(failure.verdict(), failure.wording(), failure.hint().orElse(null),
                failure.location().orElse(null), work, output, List.of());
    }

    static TestOutcome passed(List<Work> work, List<Fact> facts) {
        return new TestOutcome(Verdict.ACCEPTED, null, null, null, work, null, facts);
    }
}
