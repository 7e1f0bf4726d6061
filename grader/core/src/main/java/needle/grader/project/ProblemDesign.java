package needle.grader.project;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.course.Problem;
import needle.judge.Judge;
import needle.judge.Translated;
import needle.testkit.run.Measurements;
import needle.testkit.run.TestSpec;
import needle.testkit.run.Visibility;
import org.apache.commons.lang3.StringUtils;

/** Makes a problem out of its entry in {@code course.yaml} and of what the reference did in its tests. */
record ProblemDesign(CourseFile.Entry entry, Measurements reference) {
    /** A right solution may take this many times the reference's steps: it may well use a plainer algorithm. */
    private static final int WIDE_MARGIN = 100;
    private static final int LEAST_MARGIN = 4;
    /** A call that takes many more steps than this would meet the limit on processor time first. */
    private static final long AFFORDABLE_STEPS = 500_000_000;

    /** Those that the reference passes. The others are disabled, or stopped by an assumption. */
    List<Measurements.Test> tests() {
        return reference.tests().stream().filter(test -> test.cases() > 0).toList();
    }

    /** Empty if the entry does not fit the tests, which is noted among the errors. */
    Optional<Problem> problem(int order, CompiledProject compiled, Errors errors) {
        List<String> methods = reference.tests().stream().map(ProblemDesign::methodOf).toList();
        Stream.concat(entry.groups().stream().flatMap(group -> group.methods().stream()),
                entry.budgets().keySet().stream().filter(name -> !name.equals(CourseFile.Entry.EVERY_TEST)))
                .filter(name -> !methods.contains(name))
                .forEach(name -> errors.add(entry.node().error(entry.id() + " has no test method '" + name + "'.")));
        List<TestSpec> specs = new ArrayList<>();
        tests().forEach(test -> errors.attempt(() -> specOf(test)).ifPresent(specs::add));
        List<Problem.Group> groups = entry.groups().isEmpty() ? equalShares() : entry.groups().stream()
                .map(group -> new Problem.Group(group.id(), group.title(), group.points())).toList();
        groups.stream().filter(group -> specs.stream().noneMatch(test -> test.group().equals(group.id()))).forEach(
                group -> errors.add(entry.node().error("the group '" + group.id() + "' has no test.")));
        return specs.size() < tests().size() ? Optional.empty() : Optional.of(new Problem(entry.id(), order,
                title(), compiled.located(entry.classes()), entry.suites(), List.of(), groups, entry.forbidden(),
                compiled.testPackages(), specs));
    }

    Translated title() {
        return entry.title().orElse(Translated.same(
                Objects.requireNonNullElse(reference.title(), StringUtils.capitalize(entry.id().replace('-', ' ')))));
    }

    /** Rounded up to two digits, so that a small change in the reference moves no budget. */
    static long defaultBudget(Measurements.Test test) {
        long steps = Math.max(Judge.DEFAULT_STEPS,
                Math.max(LEAST_MARGIN * test.steps(), Math.min(WIDE_MARGIN * test.steps(), AFFORDABLE_STEPS)));
        return new BigDecimal(steps).round(new MathContext(2, RoundingMode.UP)).longValue();
    }

    private TestSpec specOf(Measurements.Test test) {
        long budget = entry.budgets().getOrDefault(methodOf(test),
                entry.budgets().getOrDefault(CourseFile.Entry.EVERY_TEST, defaultBudget(test)));
        if (budget < test.steps()) {
            throw entry.node().error("the reference takes " + test.steps() + " steps in " + test.id()
                    + ", more than the budget of " + budget + ".");
        }
        return new TestSpec(test.id(), groupOf(test),
                test.tags().contains(Measurements.HIDDEN_TAG) ? Visibility.HIDDEN : Visibility.PUBLIC,
                budget, test.cases());
    }

    private String groupOf(Measurements.Test test) {
        if (entry.groups().isEmpty()) {
            long namesakes = tests().stream().filter(other -> methodOf(other).equals(methodOf(test))).count();
            return namesakes == 1 ? methodOf(test) : test.id().replaceAll("[#$]", ".");
        }
        List<String> groups = entry.groups().stream()
                .filter(group -> test.tags().contains(group.id()) || group.methods().contains(methodOf(test)))
                .map(CourseFile.Group::id).toList();
        if (groups.size() != 1) {
            throw entry.node().error(test.id() + " is in " + (groups.isEmpty() ? "no group" : "several groups")
                    + ". Give it one group's id as a @Tag, or list it under one group's 'tests'.");
        }
        return groups.get(0);
    }

    /** A group for each test. Rounding the running total keeps the sum exact. */
    private List<Problem.Group> equalShares() {
        List<Measurements.Test> tests = tests();
        IntFunction<BigDecimal> total = count -> Problem.DEFAULT_POINTS.multiply(BigDecimal.valueOf(count))
                .divide(BigDecimal.valueOf(tests.size()), 2, RoundingMode.HALF_UP);
        return IntStream.range(0, tests.size()).mapToObj(i -> new Problem.Group(groupOf(tests.get(i)),
                Translated.same(tests.get(i).title()), total.apply(i + 1).subtract(total.apply(i)))).toList();
    }

    static String methodOf(Measurements.Test test) {
        return StringUtils.substringAfter(test.id(), '#');
    }
}
