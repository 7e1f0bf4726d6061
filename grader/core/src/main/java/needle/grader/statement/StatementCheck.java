package needle.grader.statement;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.course.Problem.Group;
import needle.judge.Fact;
import needle.judge.Language;
import needle.testkit.guard.ForbiddenCall;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;

/** Holds a problem's statements against its reference, its suites and each other. */
public final class StatementCheck {
    private StatementCheck() {
    }

    /**
     * Every disagreement, each starting with the name of its file.
     *
     * @param signatures the reference's public members, as they are declared
     * @param facts the budgets and examples that the suites announced
     */
    public static List<String> faults(Kit kit, Problem problem, List<String> signatures, Set<Fact> facts) {
        List<String> faults = new ArrayList<>();
        Map<Language, Statement> statements = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            Path file = kit.statement(problem, language);
            String name = kit.home().relativize(file).toString().replace('\\', '/');
            if (!Files.isRegularFile(file)) {
                faults.add(name + ": the file is missing.");
                continue;
            }
            Statement statement = new Statement(Markdown.parse(Markdown.read(file)));
            statements.put(language, statement);
            List<String> found = new ArrayList<>(disagreements(statement, problem, signatures, facts));
            Figures.firstDifference(statements.getOrDefault(Language.EN, statement), statement).ifPresent(found::add);
            found.forEach(fault -> faults.add(name + ": " + fault + "."));
        }
        return faults;
    }

    private static List<String> disagreements(Statement statement, Problem problem, List<String> signatures,
            Set<Fact> facts) {
        List<String> groupIds = problem.groups().stream().map(Group::id).toList();
        List<String> shares = problem.groups().stream().map(each -> Statement.share(each.id(), each.points())).toList();
        return Stream.of(
                compare("signature", statement.signatures(), "the reference", signatures),
                compare("budget", statement.budgets(), "the suites", texts(facts, Fact.Kind.BUDGET)),
                compare("example", statement.examples(), "the suites", texts(facts, Fact.Kind.EXAMPLE)),
                compare("group and points", statement.shares(groupIds), "problem.yaml", shares),
                problem.forbidden().stream()
                        .filter(call -> !statement.namesTogether(words(call)))
                        .map(call -> "does not name the forbidden call '" + String.join(".", words(call)) + "'"),
                statement.strayLinks().stream().map(link -> "refers to '" + link + "', which a handout does not hold"))
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    private static Stream<String> compare(String kind, List<String> stated, String source, List<String> actual) {
        return Stream.concat(
                actual.stream().filter(each -> !stated.contains(each))
                        .map(each -> "lacks the " + kind + " '" + each + "' of " + source),
                stated.stream().filter(each -> !actual.contains(each))
                        .map(each -> "states the " + kind + " '" + each + "', not found in " + source));
    }

    private static List<String> texts(Set<Fact> facts, Fact.Kind kind) {
        return facts.stream().filter(fact -> fact.kind() == kind).map(Fact::text).sorted().toList();
    }

    /** The simple name of the class and, unless all of it is forbidden, the name of the method. */
    private static List<String> words(ForbiddenCall call) {
        String owner = ClassUtils.getShortClassName(call.owner());
        String member = StringUtils.substringBefore(call.member(), '(');
        return member.matches("\\w+") ? List.of(owner, member) : List.of(owner);
    }
}
