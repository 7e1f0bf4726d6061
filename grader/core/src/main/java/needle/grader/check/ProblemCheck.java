package needle.grader.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import needle.grader.base.InputException;
import needle.grader.check.KnownSolution.Mistake;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.statement.StatementCheck;
import needle.grader.supervisor.Results;
import needle.grader.supervisor.SubmissionRunner;
import needle.judge.Fact;
import needle.judge.Judge;
import needle.judge.Verdict;
import needle.judge.Work;
import needle.testkit.base.SourceFile;

/** Proves one problem. */
final class ProblemCheck {
    private final Course course;
    private final Kit kit;
    private final Assignment assignment;
    private final Problem problem;
    private final SubmissionRunner runner;
    private final List<String> faults = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final StepTable steps = new StepTable();
    private int right;
    private int wrong;

    ProblemCheck(Course course, Assignment oneProblem, SubmissionRunner runner) {
        this.course = course;
        this.kit = course.kit();
        this.assignment = oneProblem;
        // Statements and known solutions go by the problem's own split of points, not by an assignment's.
        this.problem = course.problems().stream().filter(own -> own.id().equals(oneProblem.problems().get(0).id()))
                .findFirst().orElseThrow();
        this.runner = runner;
    }

    CourseCheck.Finding run() {
        checkDescription();
        try {
            checkReferenceAndStatements();
            checkStub();
            checkGivenTypes();
            new Solutions(kit, problem).read().forEach(this::checkSolution);
        } catch (InputException e) {
            faults.add(e.getMessage());
        }
        return new CourseCheck.Finding(problem.id(), right, wrong, faults, notes, steps.lines());
    }

    private void checkDescription() {
        if (problem.groupPoints().compareTo(Problem.DEFAULT_POINTS) != 0) {
            faults.add("problem.yaml: the groups add up to " + problem.groupPoints() + ", not "
                    + Problem.DEFAULT_POINTS);
        }
        runner.plan(problem).unknownBans().forEach(call ->
                faults.add("problem.yaml: the JDK has no " + call.owner() + "." + call.member() + " to forbid"));
    }

    private void checkReferenceAndStatements() {
        Results reference = run(Solutions.text(kit.referenceSources().resolve(problem.source())), 1);
        blame("the reference", Expectations.ofRight(reference));
        blame("the reference", Expectations.ofStyle(reference));
        steps.add("reference", reference, true);
        // A failed test has not announced its facts, so the statements would be blamed for having them.
        if (!course.settings().freeStatements()
                && reference.outcomes().values().stream().allMatch(outcome -> outcome.verdict() == Verdict.ACCEPTED)) {
            Set<Fact> facts = new LinkedHashSet<>(List.of(Fact.budget(Work.Unit.STEPS, "" + Judge.DEFAULT_STEPS)));
            reference.outcomes().values().forEach(outcome -> facts.addAll(outcome.facts()));
            facts.addAll(SuiteExamples.of(kit, problem));
            List<String> signatures = runner.plan(problem).signatures();
            faults.addAll(StatementCheck.faults(kit, problem, signatures, facts));
        }
    }

    /** Tests that were not written for Needle may accept a stub, by expecting any exception or testing a constant. */
    private void checkStub() {
        Results stub = runner.run(sourcesUnder(kit.templateSources()), assignment);
        if (problem.tests().isEmpty()) {
            blame("the stub", Expectations.ofStub(stub));
        } else {
            blame("the stub", Expectations.ofUsableStub(stub));
            stub.outcomes().entrySet().stream().filter(test -> test.getValue().verdict() == Verdict.ACCEPTED)
                    .forEach(test -> notes.add("the stub passes " + test.getKey().id() + ", whose points are free"));
        }
        blame("the stub", Expectations.ofStyle(stub));
    }

    /** Students compile against the template's copy, and are graded with the reference's. */
    private void checkGivenTypes() {
        for (String path : course.givenSources()) {
            if (!Solutions.text(kit.templateSources().resolve(path))
                    .equals(Solutions.text(kit.referenceSources().resolve(path)))) {
                faults.add("the given type " + path + " differs between the template and the reference");
            }
        }
    }

    private void checkSolution(KnownSolution solution) {
        Results results = run(solution.source(), 1);
        steps.add(solution.name(), results, solution.mistake().isEmpty());
        if (solution.mistake().isEmpty()) {
            right++;
            blame(solution.name(), Expectations.ofRight(results));
            return;
        }
        wrong++;
        Mistake mistake = solution.mistake().get();
        List<String> found = Expectations.ofWrong(mistake, results);
        blame(solution.name(), found);
        blame(solution.name(), Expectations.ofPoints(mistake, problem, results));
        if (found.isEmpty() && mistake.verdict() == Verdict.TOO_SLOW) {
            blame(solution.name(), Expectations.ofSlow(mistake, run(solution.source(), Expectations.MARGIN)));
        }
    }

    /** The rest of the reference comes along, so that a known solution can borrow other problems' algorithms. */
    private Results run(String source, int budgetFactor) {
        return runner.run(sourcesUnder(kit.referenceSources()).stream()
                .map(file -> file.path().equals(problem.source()) ? new SourceFile(file.path(), source) : file)
                .toList(), assignment, budgetFactor, List.of());
    }

    private static List<SourceFile> sourcesUnder(Path root) {
        return Course.javaFiles(root).stream().map(path -> new SourceFile(path, Solutions.text(root.resolve(path))))
                .toList();
    }

    private void blame(String subject, List<String> found) {
        found.forEach(fault -> faults.add(subject + " " + fault));
    }
}
