package needle.grader.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import needle.judge.Failure;
import needle.judge.Verdict;
import needle.testkit.base.Names;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;
import needle.testkit.style.Violation;
import org.apache.commons.lang3.StringUtils;

/** Takes one problem's files through javac's attempts, leaving out what is broken, until they compile or cannot. */
final class ProblemBuilder {
    /** A class in one of these would be taken for the JDK's or for the guard's own. */
    private static final List<String> RESERVED_PACKAGES = List.of("java.", "needle.grader.", "needle.testkit.");

    private final SourceIndex index;
    private final Selection selection;
    private final List<EditedSource> sources = new ArrayList<>();
    /** In the order found, so that a cause comes before the errors it leads to in other files. */
    private final List<CompileError> errors = new ArrayList<>();
    private Build build;

    ProblemBuilder(SourceIndex index, String className) {
        this.index = index;
        this.selection = new Selection(index, className);
        if (selection.solution().isEmpty()) {
            build = new Build.Failed(new Failure(Verdict.MISSING, CompileError.TEXTS.translated("class.absent",
                    Names.simple(className), Names.packageOf(className))));
        } else if (selection.reading().ambiguity() != null) {
            build = new Build.Failed(new Failure(Verdict.COMPILE_ERROR, selection.reading().ambiguity()));
        } else if (selection.isTooLarge()) {
            errors.add(CompileError.ofFile(selection.files().get(0).path(), "too-large", SizeLimits.COMPILED_TOKENS));
            giveUp();
        } else {
            selection.files().forEach(this::admit);
            giveUpWithoutSolution();
        }
    }

    boolean isDone() {
        return build != null;
    }

    Build build() {
        return build;
    }

    Reading reading() {
        return selection.reading();
    }

    /** What is still to be compiled. */
    List<EditedSource> sources() {
        return sources;
    }

    void take(Javac.Result result, int release) {
        if (result.errors().isEmpty()) {
            build = compiled(result.classes());
            return;
        }
        result.errors().forEach((path, found) -> sources.removeIf(source -> {
            if (!source.outline().path().equals(path) || source.dropImportsAt(found)) {
                return false;
            }
            if (errors.size() < CompileError.MAX_SHOWN) {
                errors.addAll(
                        CompileErrorCauses.explain(source.outline().file(), source.toFile().text(), found, release));
            }
            return true;
        }));
        giveUpWithoutSolution();
    }

    void giveUp() {
        if (errors.isEmpty()) {
            errors.add(CompileError.ofFile(selection.files().get(0).path(), "imports"));
        }
        build = new Build.Failed(CompileError.explain(errors));
    }

    private void admit(Outline file) {
        String packageName = selection.moved(file.packageName());
        if (file.isBroken()) {
            errors.addAll(file.errors());
        } else if (RESERVED_PACKAGES.stream().anyMatch((packageName + ".")::startsWith)) {
            errors.add(CompileError.ofFile(file.path(), "package.reserved", packageName));
        } else {
            sources.add(new EditedSource(file, selection, index));
        }
    }

    private void giveUpWithoutSolution() {
        if (sources.isEmpty() || sources.get(0).outline() != selection.files().get(0)) {
            giveUp();
        }
    }

    private Build compiled(List<ClassFile> all) {
        Set<String> paths = sources.stream().map(source -> source.outline().path()).collect(Collectors.toSet());
        List<ClassFile> classes = all.stream().filter(type -> paths.contains(type.source())).toList();
        Outline.Type type = selection.solution().orElseThrow().type();
        String packageName = sources.get(0).packageName();
        String actual = packageName.isEmpty() ? type.name() : packageName + "." + type.name();
        if (!actual.equals(selection.className()) || !type.isPublic()) {
            classes = ClassRenamer.rename(classes, actual, selection.className());
        }
        List<EditedSource> own = sources.stream().filter(source -> source == sources.get(0) || source.outline()
                .topLevel().keySet().stream().allMatch(name -> index.packageOfProblem(name).isEmpty())).toList();
        boolean checkable = own.stream().mapToInt(each -> each.outline().tokens()).sum() <= SizeLimits.STYLED_TOKENS
                && own.stream().mapToInt(each -> each.outline().file().text().length()).sum()
                        <= SizeLimits.STYLED_CHARACTERS;
        return new Build.Compiled(classes, selection.files().stream().map(index::asHandedIn).toList(),
                own.stream().map(source -> new Build.OwnFile(source.outline().path(), inProject(source.outline()),
                        checkable, unresolvedImports(source))).toList());
    }

    private static SourceFile inProject(Outline file) {
        String type = file.topLevel().values().stream().min(Comparator.comparing(each -> !each.isPublic()))
                .orElseThrow().name();
        String named = Outline.typeNamedBy(file.path());
        String folders = file.packageName().isEmpty() ? "" : file.packageName().replace('.', '/') + "/";
        boolean asInMaven = file.folder().contains("/src/main/java/") && file.path().endsWith("/" + named + ".java");
        return new SourceFile(asInMaven ? file.path()
                : folders + (file.topLevel().containsKey(named) ? named : type) + ".java", file.file().text());
    }

    /** An import of the student's own code resolves at home, and fails here only because that code is not needed. */
    private List<Violation> unresolvedImports(EditedSource source) {
        Outline file = source.outline();
        List<Violation> findings = new ArrayList<>();
        for (Outline.Import line : source.droppedImports()) {
            if (!line.name().endsWith("*") || !index.hasPackage(Names.packageOf(line.name()))) {
                selection.assumptions().add("import", file.path());
                int number = 1 + StringUtils.countMatches(file.file().text().substring(0, line.span().start()), '\n');
                findings.add(new Violation(file.path(), number, "UnresolvedImport",
                        CompileError.TEXTS.translated("style.import", StringUtils.abbreviate(line.name(), 200))));
            }
        }
        return findings;
    }
}
