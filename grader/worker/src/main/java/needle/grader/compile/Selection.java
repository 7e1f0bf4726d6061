package needle.grader.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import needle.judge.Translated;
import needle.testkit.base.Names;

/** The files that one problem needs, with one version of each class. Other files are never compiled. */
final class Selection {
    private final SourceIndex index;
    private final String className;
    private final Assumptions assumptions = new Assumptions();
    private final List<Outline> files = new ArrayList<>();
    /** For each package that holds a problem's class by mistake, the right one. */
    private final Map<String, String> moves = new HashMap<>();
    private final Set<String> declared = new HashSet<>();
    private Version solution;
    private Translated ambiguity;
    private int tokens;

    Selection(SourceIndex index, String className) {
        this.index = index;
        this.className = className;
        List<Version> versions = index.namesakes(Names.simple(className));
        if (!versions.isEmpty()) {
            solution = choose(versions, className, (one, other) -> 0);
            move(solution.file(), Names.packageOf(className));
            assumptions.tookFor(Names.simple(className), solution, index.mustBePublic(className));
            add(solution.file());
        }
        for (int next = 0; next < files.size() && !isTooLarge(); next++) {
            Outline user = files.get(next);
            user.syntax().mentions().forEach(name -> resolve(name, user));
        }
    }

    String className() {
        return className;
    }

    Optional<Version> solution() {
        return Optional.ofNullable(solution);
    }

    /** The solution's file first, then all that it may use. */
    List<Outline> files() {
        return files;
    }

    Assumptions assumptions() {
        return assumptions;
    }

    Reading reading() {
        return new Reading(solution != null && !solution.isStub(), assumptions.toList(), ambiguity);
    }

    boolean isTooLarge() {
        return tokens > SizeLimits.COMPILED_TOKENS;
    }

    /** The package in which the files of this one are compiled. */
    String moved(String packageName) {
        return moves.getOrDefault(packageName, packageName);
    }

    private void resolve(String name, Outline user) {
        List<Version> candidates = index.declaring(name);
        if (candidates.isEmpty() || isTooLarge() || user.types().anyMatch(type -> type.simpleName().equals(name))) {
            return;
        }
        String home = moved(user.packageName());
        Map<String, List<Version>> byPackage = new TreeMap<>();
        for (Version version : candidates) {
            packageSeenFrom(user, home, version).filter(seen -> !index.isGiven(seen, name))
                    .filter(seen -> !declared.contains(seen + "." + name))
                    .ifPresent(seen -> byPackage.computeIfAbsent(seen, unused -> new ArrayList<>()).add(version));
        }
        String folder = user.folder();
        byPackage.forEach((seen, all) -> {
            List<Version> usable = all.stream().filter(version -> version.file().topLevel().keySet().stream()
                    .noneMatch(type -> declared.contains(seen + "." + type))).toList();
            if (!usable.isEmpty() && !isTooLarge()) {
                Outline file = choose(usable, seen + "." + name, Comparator
                        .comparing((Version version) -> !moved(version.file().packageName()).equals(seen))
                        .thenComparing(version -> !version.file().folder().equals(folder))).file();
                move(file, seen);
                add(file);
            }
        });
    }

    /** The package in which the user may expect this version; empty if it cannot be meant. */
    private Optional<String> packageSeenFrom(Outline user, String home, Version version) {
        String own = version.file().packageName();
        if (moved(own).equals(home) || user.namesPackage(own)) {
            return Optional.of(moved(own));
        } else if (version.file().isBroken() && own.isEmpty()) {
            // Its package line may be what is broken.
            return Optional.of(own);
        }
        return index.packageOfProblem(version.type().name())
                .filter(right -> right.equals(home) || user.namesPackage(right));
    }

    private Version choose(List<Version> versions, String name, Comparator<Version> first) {
        List<Version> best = Version.best(versions, name, first);
        if (best.size() == 1) {
            assumptions.chose(best.get(0), versions);
        } else if (ambiguity == null) {
            ambiguity = Assumptions.ambiguity(Names.simple(name), best);
        }
        return best.get(0);
    }

    private void move(Outline file, String right) {
        String wrong = file.packageName();
        if (!file.isBroken() && !wrong.equals(right) && moves.putIfAbsent(wrong, right) == null) {
            assumptions.add(wrong.isEmpty() ? "package.none" : "package.wrong", right, wrong);
        }
    }

    private void add(Outline file) {
        if (!files.contains(file)) {
            files.add(file);
            tokens += file.tokens();
            file.topLevel().keySet().forEach(type -> declared.add(moved(file.packageName()) + "." + type));
            assumptions.used(file, index.asHandedIn(file));
        }
    }
}
