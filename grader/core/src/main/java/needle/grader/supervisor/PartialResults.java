package needle.grader.supervisor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import needle.grader.protocol.Event;
import needle.grader.protocol.Event.Cause;
import needle.grader.protocol.Request;
import needle.judge.Failure;
import needle.judge.Texts;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.testkit.base.SourceFile;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.RunSettings;
import needle.testkit.run.TestOutcome;
import needle.testkit.run.Visibility;

/** What is known of one submission so far, across however many workers it takes, and who answers for a lost one. */
final class PartialResults {
    private static final Texts TEXTS = new Texts(PartialResults.class);

    /** A worker that is killed from outside costs nothing, this many times. */
    private static final int MAX_VANISHED = 2;
    /** Each full heap costs a new worker. After this many, a problem gets no second one. */
    private static final int MAX_EXHAUSTED = 4;

    private final List<PlannedTest> plan;
    private final Map<String, ProblemResult> earlier = new HashMap<>();
    private final Map<PlannedTest, TestOutcome> outcomes = new HashMap<>();
    private final Map<String, Event.Built> built = new HashMap<>();
    private final Map<String, Event.Read> read = new HashMap<>();
    private final Set<String> unchanged = new HashSet<>();
    private final Set<String> rejected = new HashSet<>();
    private final Set<String> provisional = new HashSet<>();
    private final Set<String> uncompilable = new HashSet<>();
    private final Set<String> unstylable = new HashSet<>();
    private final Set<String> interrupted = new HashSet<>();
    private final List<Event.Illustrated> illustrations = new ArrayList<>();
    private List<PlannedTest> asked = List.of();
    /** javac may fail on one file while it is said to be at another, so blame waits until problems compile apart. */
    private boolean compileApart;
    private boolean retriedFault;
    private boolean retriedTimeout;
    private int vanished;
    private int exhausted;
    private Event latest;

    /** The earlier results are used again for problems whose sources have not changed. */
    PartialResults(List<PlannedTest> plan, List<ProblemResult> earlierResults) {
        this.plan = plan;
        earlierResults.stream().filter(ProblemResult::repeatable).forEach(each -> earlier.put(each.id(), each));
    }

    boolean isComplete() {
        return unsettled().isEmpty();
    }

    Request.Job remainingJob(List<SourceFile> sources, RunSettings settings, int javaRelease) {
        latest = null;
        List<PlannedTest> left = unsettled();
        asked = left.stream().filter(test -> !compileApart || test.problem().equals(left.get(0).problem())).toList();
        return new Request.Job(sources, Set.copyOf(uncompilable), Set.copyOf(unstylable), asked,
                earlier.values().stream().map(ProblemResult::sourceHash).collect(Collectors.toUnmodifiableSet()),
                settings, javaRelease);
    }

    void note(Event event) {
        if (event instanceof Event.TimeUsed) {
            return;
        } else if (event instanceof Event.Tested tested) {
            outcomes.putIfAbsent(tested.test(), tested.outcome());
        } else if (event instanceof Event.Illustrated more) {
            illustrate(more);
        } else if (event instanceof Event.Read reading) {
            read.put(reading.problem(), reading);
        } else if (event instanceof Event.Built build) {
            built.put(build.problem(), build);
        } else if (event instanceof Event.Unchanged same) {
            unchanged.add(same.problem());
        } else if (event instanceof Event.Rejected rejection) {
            rejected.add(rejection.problem());
            settle(test -> test.problem().equals(rejection.problem()), rejection.outcome());
        } else if (event instanceof Event.Lost lost && (latest == null || !latest.isAboutPictures())) {
            PlannedTest test = latest instanceof Event.Testing testing ? testing.test()
                    : latest instanceof Event.Tested tested ? tested.test() : null;
            if (test != null && test.visibility() == Visibility.HIDDEN) {
                interrupted.add(test.problem());
            }
            account(lost);
        }
        latest = event;
    }

    /** Whether the worker has left out a test of its job, which is never a pass. */
    boolean lacksAskedTest() {
        return unsettled().stream().anyMatch(asked::contains);
    }

    /**
     * The public tests to run again for their pictures, which are drawn after a problem's last test. If a hidden test
     * that loses the worker cost those, their absence would tell a student of that test.
     */
    List<PlannedTest> undrawn() {
        List<PlannedTest> visible = plan.stream()
                .filter(test -> test.visibility() == Visibility.PUBLIC && interrupted.contains(test.problem()))
                .toList();
        Set<String> failing = visible.stream().filter(this::hasFailed).map(PlannedTest::problem)
                .collect(Collectors.toSet());
        return visible.stream().filter(test -> failing.contains(test.problem())).toList();
    }

    void takePicturesOf(PartialResults again) {
        again.illustrations.forEach(this::illustrate);
    }

    Results results() {
        List<String> ids = plan.stream().map(PlannedTest::problem).distinct().toList();
        List<Event.Read> readings = ids.stream().map(read::get).filter(Objects::nonNull).toList();
        List<Translated> ambiguities = readings.stream().map(Event.Read::ambiguity).filter(Objects::nonNull).toList();
        return new Results(ids.stream().map(this::resultOf).toList(),
                readings.stream().flatMap(reading -> reading.assumptions().stream()).distinct().toList(),
                ambiguities.isEmpty() ? null : Translated.of(language -> ambiguities.stream().distinct()
                        .map(each -> each.in(language)).collect(Collectors.joining("\n"))));
    }

    private boolean hasFailed(PlannedTest test) {
        return outcomes.containsKey(test) && outcomes.get(test).verdict() != Verdict.ACCEPTED;
    }

    private void illustrate(Event.Illustrated more) {
        if (hasFailed(more.test())) {
            illustrations.add(more);
            outcomes.put(more.test(), outcomes.get(more.test()).illustrated(more.drawings(), more.profile()));
        }
    }

    private ProblemResult resultOf(String id) {
        if (unchanged.contains(id)) {
            return earlier.get(id);
        }
        Event.Built build = built.getOrDefault(id, new Event.Built(id, null, List.of(), List.of()));
        return new ProblemResult(id, build.sourceHash(), build.sourcePaths(),
                !read.containsKey(id) || read.get(id).attempted(), rejected.contains(id), provisional.contains(id),
                plan.stream().filter(test -> test.problem().equals(id))
                        .map(test -> new ProblemResult.TestResult(test, outcomes.get(test))).toList(),
                build.violations());
    }

    private List<PlannedTest> unsettled() {
        return plan.stream().filter(test -> !outcomes.containsKey(test) && !unchanged.contains(test.problem()))
                .toList();
    }

    private void account(Event.Lost lost) {
        switch (lost.cause()) {
            case EXHAUSTED -> {
                if (latest instanceof Event.Tested tested && tested.outcome().verdict() != Verdict.ACCEPTED) {
                    skipRestOfGroup(tested.test(), tested.outcome().verdict());
                }
            }
            case SUBMISSION_TIMED_OUT -> {
                unsettled().forEach(test -> provisional.add(test.problem()));
                settle(test -> true, failure(Verdict.TIME_LIMIT, "submission-timed-out"));
            }
            case TIMED_OUT -> {
                // The first is tried again on a fresh worker, in case the machine and not the code was slow.
                if (retriedTimeout || latest instanceof Event.Compiling && !compileApart) {
                    blameSubmission(lost);
                }
                retriedTimeout = true;
            }
            case OUT_OF_MEMORY, CRASHED -> blameSubmission(lost);
            case FAULT -> blameGrader(lost);
            case VANISHED -> {
                if (++vanished > MAX_VANISHED) {
                    giveNoScore(lost);
                }
            }
        }
    }

    private void blameSubmission(Event.Lost lost) {
        boolean timedOut = lost.cause() == Cause.TIMED_OUT;
        if (latest instanceof Event.Compiling && !compileApart) {
            compileApart = true;
        } else if (latest instanceof Event.Compiling || latest instanceof Event.Styling) {
            if (latest instanceof Event.Compiling compiling) {
                uncompilable.add(compiling.path());
            } else {
                unstylable.add(((Event.Styling) latest).path());
            }
            if (timedOut) {
                provisional.add(unsettled().get(0).problem());
            }
        } else if (latest instanceof Event.Testing testing) {
            failTest(testing.test(), lost.cause());
        } else if (latest instanceof Event.Tested tested && lost.cause() == Cause.OUT_OF_MEMORY) {
            // What the code keeps in static fields can leave no room for the step from one test to the next.
            unsettled().stream().filter(test -> test.problem().equals(tested.test().problem())).findFirst()
                    .ifPresent(next -> failTest(next, lost.cause()));
        } else {
            blameGrader(lost);
        }
    }

    private void failTest(PlannedTest test, Cause cause) {
        TestOutcome outcome = switch (cause) {
            case TIMED_OUT -> failure(Verdict.TIME_LIMIT, "timed-out");
            case OUT_OF_MEMORY -> failure(Verdict.MEMORY_LIMIT, "out-of-memory");
            default -> failure(Verdict.RUNTIME_ERROR, "crashed");
        };
        outcomes.put(test, outcome);
        skipRestOfGroup(test, outcome.verdict());
        if (cause == Cause.TIMED_OUT && !provisional.add(test.problem())) {
            // A problem that keeps hanging must leave the submission's time to the other problems.
            settle(other -> other.problem().equals(test.problem()), failure(Verdict.TIME_LIMIT, "problem-timed-out"));
        }
    }

    /** The problem at hand is run again from its start, once: a broken worker may have spoiled its other tests. */
    private void blameGrader(Event.Lost lost) {
        if (retriedFault) {
            giveNoScore(lost);
        } else if (latest instanceof Event.Tested tested) {
            outcomes.keySet().removeIf(test -> test.problem().equals(tested.test().problem()));
        }
        retriedFault = true;
    }

    private void giveNoScore(Event.Lost lost) {
        settle(test -> true, failure(Verdict.JUDGE_ERROR, "worker-lost", lost.detail()));
    }

    /** The group cannot pay any more, and each of its tests might cost another worker. */
    private void skipRestOfGroup(PlannedTest failed, Verdict verdict) {
        settle(test -> test.problem().equals(failed.problem()) && test.group().equals(failed.group()),
                failure(verdict, "skipped"));
        if (verdict == Verdict.MEMORY_LIMIT && ++exhausted > MAX_EXHAUSTED) {
            settle(test -> test.problem().equals(failed.problem()), failure(verdict, "kept-filling-heap"));
        }
    }

    private void settle(Predicate<PlannedTest> which, TestOutcome outcome) {
        unsettled().stream().filter(which).forEach(test -> outcomes.put(test, outcome));
    }

    private static TestOutcome failure(Verdict verdict, String key, Object... arguments) {
        return TestOutcome.of(new Failure(verdict, TEXTS.translated(key, arguments)));
    }
}
