package needle.grader.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import needle.testkit.base.Names;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;

/** Finds each problem's class in a submission and compiles it, so that a broken file costs only its users. */
public final class SubmissionCompiler {
    private static final int OLDEST_RELEASE = 17;

    private final Javac javac;
    private final List<ClassFile> given;
    private final List<String> problemClasses;
    private final Predicate<String> mustBePublic;

    /**
     * Makes a compiler that serves many submissions.
     *
     * @param problemClasses the classes of all the course's problems
     * @param onFile told each file that javac turns to, so that a hang or a crash can be traced to it
     */
    public SubmissionCompiler(List<ClassFile> given, List<String> problemClasses, Predicate<String> mustBePublic,
            Consumer<String> onFile) {
        this.mustBePublic = mustBePublic;
        this.javac = new Javac(given, onFile);
        this.given = given;
        this.problemClasses = problemClasses;
    }

    /** For problems whose classes are all public. */
    public SubmissionCompiler(List<ClassFile> given, List<String> problemClasses, Consumer<String> onFile) {
        this(given, problemClasses, name -> true, onFile);
    }

    /** As below, for Java 17. */
    public Compilation compile(List<SourceFile> sources, List<String> wanted, Set<String> uncompilable) {
        return compile(sources, wanted, uncompilable, OLDEST_RELEASE);
    }

    /**
     * Compiles the wanted classes.
     *
     * @param uncompilable paths of files on which javac has hung or crashed
     */
    public Compilation compile(List<SourceFile> sources, List<String> wanted, Set<String> uncompilable, int release) {
        List<Outline> outlines = new Parser(javac, release).outline(sources,
                problemClasses.stream().map(Names::simple).collect(Collectors.toSet()), uncompilable);
        SourceIndex index = new SourceIndex(outlines, sources, given, problemClasses, mustBePublic);
        Map<String, ProblemBuilder> problems = new LinkedHashMap<>();
        wanted.forEach(name -> problems.put(name, new ProblemBuilder(index, name)));
        // One run of javac for all is several times quicker than one for each. What it cannot settle is done alone.
        for (int i = 0; i < SizeLimits.JOINT_ATTEMPTS; i++) {
            attempt(compatible(problems.values()), release);
        }
        for (ProblemBuilder problem : problems.values()) {
            for (int i = 0; i < SizeLimits.OWN_ATTEMPTS && !problem.isDone(); i++) {
                attempt(List.of(problem), release);
            }
            if (!problem.isDone()) {
                problem.giveUp();
            }
        }
        return new Compilation(problems);
    }

    private void attempt(List<ProblemBuilder> problems, int release) {
        if (!problems.isEmpty()) {
            Javac.Result result = javac.compile(problems.stream().flatMap(problem -> problem.sources().stream())
                    .map(EditedSource::toFile).distinct().toList(), release);
            problems.forEach(problem -> problem.take(result, release));
        }
    }

    /** Unfinished problems that agree on the text of every file and class, and together are within the limit. */
    private static List<ProblemBuilder> compatible(Collection<ProblemBuilder> problems) {
        List<ProblemBuilder> chosen = new ArrayList<>();
        Map<String, SourceFile> taken = new HashMap<>();
        int tokens = 0;
        for (ProblemBuilder problem : problems.stream().filter(each -> !each.isDone()).toList()) {
            Map<String, SourceFile> claims = new HashMap<>();
            int size = 0;
            for (EditedSource source : problem.sources()) {
                SourceFile file = source.toFile();
                claims.put("/" + file.path(), file);
                source.outline().topLevel().keySet()
                        .forEach(type -> claims.put(source.packageName() + "." + type, file));
                size += taken.containsKey("/" + file.path()) ? 0 : source.outline().tokens();
            }
            if (tokens + size <= SizeLimits.COMPILED_TOKENS && claims.entrySet().stream()
                    .allMatch(claim -> taken.getOrDefault(claim.getKey(), claim.getValue()).equals(claim.getValue()))) {
                taken.putAll(claims);
                tokens += size;
                chosen.add(problem);
            }
        }
        return chosen;
    }
}
