package needle.grader.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;

/** Compiles what the problems need, dropping files with errors until the rest compile. */
public final class SubmissionCompiler {
    /** A class in one of these would be taken for the JDK's or for the guard's own. */
    private static final List<String> RESERVED_PACKAGES = List.of("java.", "needle.grader.", "needle.testkit.");

    private final Javac javac;
    private final List<ClassFile> given;
    private final List<String> problemClasses;

    /**
     * Makes a compiler that serves many submissions.
     *
     * @param problemClasses the classes of all the course's problems
     * @param onFile told each file that javac turns to, so that a hang or a crash can be traced to it
     */
    public SubmissionCompiler(List<ClassFile> given, List<String> problemClasses,
            Consumer<String> onFile) {
        this.javac = new Javac(given, onFile);
        this.given = given;
        this.problemClasses = problemClasses;
    }

    /**
     * Compiles the wanted classes.
     *
     * @param uncompilable paths of files on which javac has hung or crashed
     */
    public Compilation compile(List<SourceFile> sources, List<String> wanted, Set<String> uncompilable) {
        SourceGraph graph = new SourceGraph(outline(sources, uncompilable));
        List<Outline> needed = wanted.stream().flatMap(name -> graph.neededBy(name).stream()).distinct().toList();
        List<CompileError> errors = new ArrayList<>();
        for (Outline file : needed) {
            errors.addAll(file.errors());
            reservedPackage(file).or(() -> rivalVersion(file, needed)).ifPresent(errors::add);
        }
        while (true) {
            Javac.Result result = javac.compile(needed.stream()
                    .filter(file -> errors.stream().noneMatch(error -> error.place().file().equals(file.path())))
                    .map(Outline::file)
                    .toList());
            if (result.errors().isEmpty()) {
                return new Compilation(graph, result.classes(), errors, problemClasses);
            }
            errors.addAll(result.errors());
        }
    }

    private List<Outline> outline(List<SourceFile> sources, Set<String> uncompilable) {
        Set<String> seen = new HashSet<>();
        List<SourceFile> distinct = sources.stream().filter(file -> seen.add(file.text().strip())).toList();
        List<Outline> parsed =
                javac.outline(distinct.stream().filter(file -> !uncompilable.contains(file.path())).toList());
        Stream<Outline> unparsed = distinct.stream().filter(file -> uncompilable.contains(file.path()))
                .map(file -> Outline.tooComplex(file));
        return Stream.concat(parsed.stream(), unparsed).filter(file -> !isCopyOfGivenType(file)).toList();
    }

    private boolean isCopyOfGivenType(Outline file) {
        return given.stream().anyMatch(type -> file.declares(type.name()))
                && problemClasses.stream().noneMatch(file::declares);
    }

    private Optional<CompileError> reservedPackage(Outline file) {
        return RESERVED_PACKAGES.stream().filter((file.packageName() + ".")::startsWith).findFirst()
                .map(prefix -> CompileError.ofFile(file.path(), "package.reserved", file.packageName()));
    }

    /** Choosing between two versions of a class would be a guess at which one the student meant. */
    private Optional<CompileError> rivalVersion(Outline file, List<Outline> all) {
        for (String type : file.types()) {
            for (Outline other : all) {
                if (other != file && other.declares(file.qualify(type))) {
                    return Optional.of(CompileError.ofFile(file.path(), "class.twice", type, other.path()));
                }
            }
        }
        return Optional.empty();
    }
}
