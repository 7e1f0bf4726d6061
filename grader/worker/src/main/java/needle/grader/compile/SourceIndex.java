package needle.grader.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.testkit.base.Names;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;
import org.apache.commons.lang3.StringUtils;

/** A submission's files, by the types that they declare, beside what the course declares. */
final class SourceIndex {
    private final List<Outline> files;
    private final Map<String, SourceFile> handedIn;
    private final Map<String, List<Version>> topLevel = new HashMap<>();
    private final Set<String> packages = new HashSet<>();
    private final Set<String> givenClasses;
    private final List<String> problemClasses;
    private final Predicate<String> mustBePublic;

    SourceIndex(List<Outline> files, List<SourceFile> handedIn, List<ClassFile> given, List<String> problemClasses,
            Predicate<String> mustBePublic) {
        this.mustBePublic = mustBePublic;
        this.files = files;
        this.handedIn = handedIn.stream().collect(Collectors.toMap(SourceFile::path, file -> file));
        this.givenClasses = given.stream().map(ClassFile::name).collect(Collectors.toSet());
        this.problemClasses = problemClasses;
        for (Outline file : files) {
            packages.add(file.packageName());
            file.topLevel().forEach((name, type) ->
                    topLevel.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Version(file, type)));
        }
    }

    /** Whatever might be meant for this class: in any package, in any letter case, nested or not. */
    List<Version> namesakes(String simpleName) {
        List<Version> named = named(simpleName);
        return named.stream().allMatch(Version::isStub)
                ? Stream.concat(named.stream(), renamed(simpleName)).toList() : named;
    }

    /** The only class in a file that still has this name, unless it is another problem's. */
    private Stream<Version> renamed(String simpleName) {
        return files.stream()
                .filter(file -> spellsAlike(Outline.typeNamedBy(file.path()), simpleName) && file.topLevel().size() == 1
                        && file.types().noneMatch(type -> spellsAlike(type.simpleName(), simpleName)))
                .flatMap(file -> file.topLevel().values().stream().map(type -> new Version(file, type)))
                .filter(version -> !version.isStub() && problemClasses.stream()
                        .noneMatch(other -> spellsAlike(version.type().name(), Names.simple(other))));
    }

    /** On a Russian keyboard it is easy to type a Cyrillic letter that looks like the Latin one. */
    private static boolean spellsAlike(String name, String wanted) {
        return name.equalsIgnoreCase(wanted) || StringUtils
                .replaceChars(name, "АВЕКМНОРСТХаекморсух", "ABEKMHOPCTXaekmopcyx").equalsIgnoreCase(wanted);
    }

    private List<Version> named(String simpleName) {
        return files.stream().flatMap(file -> file.types()
                .filter(type -> spellsAlike(type.simpleName(), simpleName))
                .min(Comparator.comparing(Outline.Type::stub).thenComparing(type -> !type.name().equals(simpleName)))
                .map(type -> new Version(file, type)).stream()).toList();
    }

    List<Version> declaring(String simpleName) {
        return topLevel.getOrDefault(simpleName, List.of());
    }

    SourceFile asHandedIn(Outline file) {
        return handedIn.get(file.path());
    }

    boolean mustBePublic(String problemClass) {
        return mustBePublic.test(problemClass);
    }

    boolean hasPackage(String name) {
        return packages.contains(name);
    }

    /** Whether the course supplies this type, so that a student's copy of it is not used. */
    boolean isGiven(String packageName, String simpleName) {
        return givenClasses.contains(packageName.isEmpty() ? simpleName : packageName + "." + simpleName);
    }

    /** The package of the problem's class that has this name, if there is such a problem. */
    Optional<String> packageOfProblem(String simpleName) {
        return problemClasses.stream().filter(name -> Names.simple(name).equals(simpleName)).findFirst()
                .map(Names::packageOf);
    }
}
