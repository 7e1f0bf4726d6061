package needle.grader.supervisor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import needle.grader.intake.SourceFile;
import needle.grader.run.Outcome;
import needle.grader.run.PlannedTest;
import needle.grader.style.Violation;
import needle.grader.worker.Event;
import needle.grader.worker.Event.Cause;
import needle.grader.worker.Request;
import needle.judge.Failure;
import needle.judge.Language;
import needle.judge.Texts;
import needle.judge.Verdict;

/** What is known of one submission so far, across however many workers it takes, and who answers for a lost one. */
final class Progress {
    private static final Texts TEXTS = new Texts(Progress.class);
    /** Losses that are not the submission's doing get this many fresh starts. */
    private static final int MAX_RETRIES = 2;

    private final List<PlannedTest> plan;
    private final Language language;
    private final Map<PlannedTest, Outcome> outcomes = new HashMap<>();
    private final Map<String, List<Violation>> violations = new HashMap<>();
    private final Set<String> rejected = new HashSet<>();
    private final Set<String> uncompilable = new HashSet<>();
    private final Set<String> unstylable = new HashSet<>();
    private List<PlannedTest> asked = List.of();
    /** javac may fail on one file while it is said to be at another, so blame waits until problems compile apart. */
    private boolean compileApart;
    private Event latest;
    private int retries;

    Progress(List<PlannedTest> plan, Language language) {
        this.plan = plan;
        this.language = language;
    }

    boolean isComplete() {
        return outcomes.keySet().containsAll(plan);
    }

    Request.Job remainingJob(List<SourceFile> sources, int budgetFactor) {
        latest = null;
        List<PlannedTest> left = plan.stream().filter(test -> !outcomes.containsKey(test)).toList();
        asked = left.stream().filter(test -> !compileApart || test.problem().equals(left.get(0).problem())).toList();
        return new Request.Job(sources, Set.copyOf(uncompilable), Set.copyOf(unstylable), asked, budgetFactor);
    }

    void note(Event event) {
        if (event instanceof Event.Tested tested) {
            outcomes.putIfAbsent(tested.test(), tested.outcome());
        } else if (event instanceof Event.Styled styled) {
            violations.put(styled.problem(), styled.violations());
        } else if (event instanceof Event.Rejected rejection) {
            rejected.add(rejection.problem());
            settle(test -> test.problem().equals(rejection.problem()), rejection.outcome());
        } else if (event instanceof Event.Finished) {
            settle(asked::contains, failure(Verdict.JUDGE_ERROR, "never-ran"));
        } else if (event instanceof Event.Lost lost) {
            account(lost);
        }
        latest = event;
    }

    /** The backstop for a whole submission has fired. */
    void giveUp() {
        settle(test -> true, failure(Verdict.TIME_LIMIT, "submission-timed-out"));
    }

    Results results() {
        Map<PlannedTest, Outcome> ordered = new LinkedHashMap<>();
        plan.forEach(test -> ordered.put(test, outcomes.get(test)));
        return new Results(ordered, violations, rejected);
    }

    private void account(Event.Lost lost) {
        Cause cause = lost.cause();
        boolean submissionsDoing = cause == Cause.TIMED_OUT || cause == Cause.OUT_OF_MEMORY || cause == Cause.CRASHED;
        if (cause == Cause.WORN_OUT) {
            if (latest instanceof Event.Tested tested && tested.outcome().verdict() != Verdict.ACCEPTED) {
                skipRestOfGroup(tested.test(), tested.outcome().verdict());
            }
        } else if (submissionsDoing && latest instanceof Event.Compiling compiling) {
            if (compileApart) {
                uncompilable.add(compiling.path());
            }
            compileApart = true;
        } else if (submissionsDoing && latest instanceof Event.Styling styling) {
            unstylable.add(styling.path());
        } else if (submissionsDoing && latest instanceof Event.Testing testing) {
            Outcome outcome = switch (cause) {
                case TIMED_OUT -> failure(Verdict.TIME_LIMIT, "timed-out");
                case OUT_OF_MEMORY -> failure(Verdict.MEMORY_LIMIT, "out-of-memory");
                default -> failure(Verdict.RUNTIME_ERROR, "crashed");
            };
            outcomes.put(testing.test(), outcome);
            skipRestOfGroup(testing.test(), outcome.verdict());
        } else if (cause == Cause.FAULT || ++retries > MAX_RETRIES) {
            settle(test -> true, failure(Verdict.JUDGE_ERROR, "worker-lost", lost.detail()));
        }
    }

    /** The group cannot pay any more, and each of its tests might cost another worker. */
    private void skipRestOfGroup(PlannedTest failed, Verdict verdict) {
        settle(test -> test.problem().equals(failed.problem()) && test.group().equals(failed.group()),
                failure(verdict, "skipped"));
    }

    private void settle(Predicate<PlannedTest> which, Outcome outcome) {
        plan.stream().filter(which).forEach(test -> outcomes.putIfAbsent(test, outcome));
    }

    private Outcome failure(Verdict verdict, String key, Object... arguments) {
        return Outcome.of(new Failure(verdict, TEXTS.get(language, key, arguments)));
    }
}
