package needle.grader.compile;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import needle.judge.Failure;
import needle.judge.SourceLine;
import needle.judge.Verdict;
import needle.testkit.guard.ClassFile;
import org.apache.commons.lang3.ClassUtils;

/** A compiled submission, to be asked about one problem's class at a time. */
public final class Compilation {
    private final SourceGraph graph;
    private final List<ClassFile> classes;
    private final List<CompileError> errors;
    private final List<String> problemClasses;

    /** The errors are in the order found, so that a cause comes before the errors it leads to in other files. */
    Compilation(SourceGraph graph, List<ClassFile> classes, List<CompileError> errors, List<String> problemClasses) {
        this.graph = graph;
        this.classes = classes;
        this.errors = errors;
        this.problemClasses = problemClasses;
    }

    public Build buildOf(String className) {
        List<Outline> needed = graph.neededBy(className);
        if (needed.isEmpty()) {
            return new Build.Failed(absent(className));
        }
        Set<String> paths = needed.stream().map(Outline::path).collect(Collectors.toSet());
        List<ClassFile> built = classes.stream().filter(type -> paths.contains(type.source())).toList();
        if (built.stream().noneMatch(type -> type.name().equals(className))) {
            List<CompileError> relevant = errors.stream().filter(error -> paths.contains(error.place().file()))
                    .toList();
            return new Build.Failed(CompileError.explain(relevant));
        }
        return new Build.Compiled(built, needed.stream().map(Outline::file).toList(), needed.stream()
                .filter(file -> built.stream().anyMatch(type -> type.source().equals(file.path())))
                .filter(file -> file.declares(className) || problemClasses.stream().noneMatch(file::declares))
                .map(Outline::file)
                .toList());
    }

    private Failure absent(String className) {
        String simpleName = ClassUtils.getShortClassName(className);
        String packageName = ClassUtils.getPackageName(className);
        return graph.namesakes(className).stream().findFirst()
                .map(file -> missing(file.packageName().isEmpty() ? "package.none" : "package.wrong",
                        file.path(), packageName, file.packageName()).at(new SourceLine(file.path(), 1)))
                .orElseGet(() -> missing("class.absent", simpleName, packageName));
    }

    private Failure missing(String key, Object... arguments) {
        return new Failure(Verdict.MISSING, CompileError.TEXTS.translated(key, arguments));
    }
}
