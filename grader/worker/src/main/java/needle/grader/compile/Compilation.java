package needle.grader.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import needle.judge.Translated;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;

/** A compiled submission, to be asked about one problem's class at a time. */
public final class Compilation {
    private final Map<String, ProblemBuilder> problems;

    Compilation(Map<String, ProblemBuilder> problems) {
        this.problems = problems;
    }

    public Build buildOf(String className) {
        return problems.get(className).build();
    }

    /** Several classes as one build. The first that fails, fails it. */
    public Build buildOf(List<String> classNames) {
        List<Build> builds = classNames.stream().map(this::buildOf).toList();
        return builds.stream().filter(Build.Failed.class::isInstance).findFirst().orElseGet(() -> {
            List<Build.Compiled> parts = builds.stream().map(Build.Compiled.class::cast).toList();
            return new Build.Compiled(joined(parts, Build.Compiled::classes, ClassFile::name),
                    joined(parts, Build.Compiled::neededFiles, SourceFile::path),
                    joined(parts, Build.Compiled::ownFiles, Build.OwnFile::path));
        });
    }

    public Reading readingOf(List<String> classNames) {
        List<Reading> parts = classNames.stream().map(name -> problems.get(name).reading()).toList();
        return new Reading(parts.stream().anyMatch(Reading::attempted),
                joined(parts, Reading::assumptions, Translated::en),
                parts.stream().map(Reading::ambiguity).filter(Objects::nonNull).findFirst().orElse(null));
    }

    private static <P, T> List<T> joined(List<P> parts, Function<P, List<T>> items, Function<T, String> identity) {
        Set<String> seen = new HashSet<>();
        return parts.stream().flatMap(part -> items.apply(part).stream())
                .filter(item -> seen.add(identity.apply(item))).toList();
    }
}
