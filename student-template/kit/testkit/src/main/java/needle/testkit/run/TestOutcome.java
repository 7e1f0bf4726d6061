package needle.testkit.run;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import needle.judge.Drawing;
import needle.judge.Fact;
import needle.judge.Failure;
import needle.judge.Hint;
import needle.judge.LineShare;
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
 * @param profile the lines that took the steps of a call that was too slow, the dearest first; often empty
 */
public record TestOutcome(Verdict verdict, Translated message, Hint hint, SourceLine location, List<Work> work,
        Translated output, List<Fact> facts, List<Drawing<Translated>> drawings, List<LineShare> profile)
        implements Serializable {
    public TestOutcome {
        // A stored outcome need not have these fields.
        drawings = drawings == null ? List.of() : drawings;
        profile = profile == null ? List.of() : profile;
    }

    /** An outcome without pictures. */
    public TestOutcome(Verdict verdict, Translated message, Hint hint, SourceLine location, List<Work> work,
            Translated output, List<Fact> facts) {
        this(verdict, message, hint, location, work, output, facts, List.of(), List.of());
    }

    /** With what was found out after the test had ended. */
    public TestOutcome illustrated(List<Drawing<Translated>> moreDrawings, List<LineShare> newProfile) {
        return new TestOutcome(verdict, message, hint, location, work, output, facts,
                Stream.concat(drawings.stream(), moreDrawings.stream()).toList(), newProfile);
    }


    public static TestOutcome of(Failure failure) {
        return failed(failure, List.of(), null);
    }

    /**
     * The same outcome as the student's own failure. An exception in a test's code counts as the grader's fault until
     * the reference is known to pass that test.
     */
    public TestOutcome asStudentsFailure() {
        return verdict != Verdict.JUDGE_ERROR ? this
                : new TestOutcome(Verdict.RUNTIME_ERROR, message, hint, location, work, output, facts, drawings,
                        profile);
    }

    /** The outcome of a test whose cases have passed so far, after one more case. */
    TestOutcome followedBy(TestOutcome next) {
        Map<Work.Unit, Work> tightest = new EnumMap<>(Work.Unit.class);
        Stream.concat(work.stream(), next.work.stream()).forEach(each ->
                tightest.merge(each.unit(), each, (known, other) -> other.share() > known.share() ? other : known));
        return new TestOutcome(next.verdict, next.message, next.hint, next.location, List.copyOf(tightest.values()),
                next.output, Stream.concat(facts.stream(), next.facts.stream()).distinct().toList(),
                next.drawings, next.profile);
    }

    /** With the name of the failing case, if it has one, as the first line of the message. */
    TestOutcome headedBy(String caseName) {
        return caseName.isEmpty() ? this : new TestOutcome(verdict,
                Translated.of(language -> TestErrors.shortened(caseName) + "\n" + message.in(language)), hint, location,
                work, output, facts, drawings, profile);
    }

    static TestOutcome failed(Failure failure, List<Work> work, Translated output) {
        return new TestOutcome(failure.verdict(), failure.wording(), failure.hint().orElse(null),
                failure.location().orElse(null), work, output, List.of(), failure.drawing().stream().toList(),
                List.of());
    }

    static TestOutcome passed(List<Work> work, List<Fact> facts) {
        return new TestOutcome(Verdict.ACCEPTED, null, null, null, work, null, facts);
    }
}
