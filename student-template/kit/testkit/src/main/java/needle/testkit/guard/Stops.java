package needle.testkit.guard;

import java.util.Arrays;
import java.util.Optional;
import needle.judge.Crash;
import needle.judge.Failure;
import needle.judge.Hint;
import needle.judge.SourceLine;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.testkit.guard.runtime.Meter;
import needle.testkit.guard.runtime.Stop;

/** Says to a student why the meter stopped their code, and where. */
public final class Stops {
    private Stops() {
    }

    public static Failure explain(Meter.Reading reading, long budget) {
        if (reading.stop() instanceof Stop.Exhausted exhausted) {
            return Crash.explain(exhausted.error(), SubmissionLoader::isStudents);
        }
        Optional<SourceLine> line =
                Arrays.stream(reading.trace()).filter(SubmissionLoader::isStudents).findFirst().map(Crash::lineOf);
        String place = line.map(SourceLine::toString).orElse("?");
        Failure failure;
        if (reading.stop() instanceof Stop.Forbidden forbidden) {
            Translated reason = Guard.TEXTS.translated("reason." + forbidden.reason());
            failure = new Failure(Verdict.FORBIDDEN_CALL,
                    Guard.TEXTS.translated("forbidden", place, forbidden.call(), reason));
        } else if (reading.stop() instanceof Stop.TooDeep) {
            failure = new Failure(Verdict.RUNTIME_ERROR, Guard.TEXTS.translated("too-deep", place, Meter.MAX_DEPTH))
                    .withHint(new Hint("endless-recursion", Guard.TEXTS.translated("hint.endless-recursion")));
        } else if (reading.stop() instanceof Stop.HugeArray) {
            failure = new Failure(Verdict.MEMORY_LIMIT, Guard.TEXTS.translated("flood", place, budget));
        } else {
            failure = new Failure(Verdict.TOO_SLOW, Guard.TEXTS.translated("over-budget", place, budget));
        }
        return failure.at(line.orElse(null));
    }
}
