package needle.support.work;

import needle.judge.Verdict;
import needle.support.answer.Answer;
import needle.support.answer.Outcome;
import needle.support.answer.Question.Kind;
import needle.support.answer.Solution;
import needle.support.input.Input;

/** One call on a text that logs its reads, for a test of work. */
record CountedRun(Outcome outcome, ReadLog log) {
    /**
     * Reading one character past the last window is a slip that other groups punish. A search that crashes so is run
     * again, on a text that lets it.
     */
    static CountedRun of(Solution solution, Input input, Answer expected, long mostReads, long steps) {
        CountedRun run = of(solution, input, expected, new ReadLog(mostReads), steps);
        Kind kind = solution.question().kind();
        boolean overran = run.outcome.verdict() == Verdict.RUNTIME_ERROR && run.log.hasReadAtEnd()
                && (kind == Kind.MATCHES || input.hashing() != null);
        return overran ? of(solution, input, expected, run.log.forgiving(), steps) : run;
    }

    private static CountedRun of(Solution solution, Input input, Answer expected, ReadLog log, long steps) {
        return new CountedRun(solution.run(input, expected, new CountingText(input.text(), log), steps), log);
    }
}
