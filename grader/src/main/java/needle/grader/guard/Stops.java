package needle.grader.guard;

import java.util.Arrays;
import java.util.Optional;
import needle.grader.guard.runtime.Meter;
import needle.grader.guard.runtime.Stop;
import needle.judge.Crash;
import needle.judge.Failure;
import needle.judge.Hint;
import needle.judge.Language;
import needle.judge.SourceLine;
import needle.judge.Verdict;

/** Says to a student why the meter stopped their code, and where. */
public final class Stops {
    private Stops() {
    }

    public static Failure explain(Meter.Reading reading, long budget, Language language) {
        if (reading.stop() instanceof Stop.Exhausted exhausted) {
            return Crash.explain(exhausted.error(), SubmissionLoader::isStudents, language);
        }
        Optional<SourceLine> line =
                Arrays.stream(reading.trace()).filter(SubmissionLoader::isStudents).findFirst().map(Crash::lineOf);
        String place = line.map(SourceLine::toString).orElse("?");
        Failure failure;
        if (reading.stop() instanceof Stop.Forbidden forbidden) {
            String reason = Guard.TEXTS.get(language, "reason." + forbidden.reason());
            failure = new Failure(Verdict.FORBIDDEN_CALL,
                    Guard.TEXTS.get(language, "forbidden", place, forbidden.call(), reason));
        } else if (reading.stop() instanceof Stop.TooDeep) {
            failure = new Failure(Verdict.RUNTIME_ERROR, Guard.TEXTS.get(language, "too-deep", place, Meter.MAX_DEPTH))
                    .withHint(new Hint("endless-recursion", Guard.TEXTS.get(language, "hint.endless-recursion")));
        } else if (reading.stop() instanceof Stop.Flood) {
            failure = new Failure(Verdict.MEMORY_LIMIT, Guard.TEXTS.get(language, "flood", place, budget));
        } else {
            failure = new Failure(Verdict.TOO_SLOW, Guard.TEXTS.get(language, "over-budget", place, budget));
        }
        return failure.at(line.orElse(null));
    }
}
