package needle.grader.compile;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.judge.Translated;
import needle.testkit.base.Printable;
import needle.testkit.base.SourceFile;
import org.apache.commons.lang3.StringUtils;

/** What was assumed in reading one problem's files, in words. */
final class Assumptions {
    private static final int MAX_NOTES = 8;
    private static final int MAX_PATHS = 3;

    private final Set<Translated> notes = new LinkedHashSet<>();

    List<Translated> toList() {
        return List.copyOf(notes);
    }

    void add(String key, String... names) {
        if (notes.size() < MAX_NOTES) {
            notes.add(CompileError.TEXTS.translated("assumed." + key,
                    Stream.of(names).map(Assumptions::shown).toArray()));
        }
    }

    /** Tells of the other versions, unless they have the same code. */
    void chose(Version chosen, List<Version> all) {
        List<Version> others = all.stream().filter(other -> !other.hasCodeOf(chosen)).toList();
        List<Version> rivals = others.stream().filter(other -> !other.isStub()).toList();
        if (!rivals.isEmpty() && notes.size() < MAX_NOTES) {
            notes.add(CompileError.TEXTS.translated("assumed.version", shown(chosen.file().path()), pathsOf(rivals)));
        }
        if (!chosen.isStub() && rivals.size() < others.size()) {
            add("stubs");
        }
    }

    /** Tells of whatever was needed to take this file for a source. */
    void used(Outline file, SourceFile asHandedIn) {
        String path = file.path().toLowerCase(Locale.ROOT);
        if (!path.endsWith(".java")) {
            add(path.endsWith(".html") || path.endsWith(".htm") ? "page" : "text", file.path());
        } else if (path.contains(".jar/")) {
            add("jar", file.path().substring(0, path.indexOf(".jar/") + ".jar".length()));
        }
        if (!file.file().equals(asHandedIn)) {
            add("spaces", file.path());
        }
        if (!file.syntax().ideHints().isEmpty()) {
            add("annotations", file.path());
        }
    }

    /** Tells how the class differs from the one that the problem asks for, apart from its package. */
    void tookFor(String simpleName, Version solution, boolean mustBePublic) {
        Outline.Type type = solution.type();
        if (type.isNested() || !type.name().equals(simpleName)) {
            String how = type.isNested() ? "nested" : type.name().equalsIgnoreCase(simpleName) ? "case" : "renamed";
            add(how, type.name().replace('$', '.'), simpleName, solution.file().path());
        }
        if (mustBePublic && !type.isPublic() && !solution.file().isBroken()) {
            add("public", simpleName, solution.file().path());
        }
    }

    static Translated ambiguity(String simpleName, List<Version> versions) {
        return CompileError.TEXTS.translated("class.twice", shown(simpleName), pathsOf(versions));
    }

    private static String pathsOf(List<Version> versions) {
        return versions.stream().limit(MAX_PATHS).map(version -> shown(version.file().path()))
                .collect(Collectors.joining(", ")) + (versions.size() > MAX_PATHS ? ", …" : "");
    }

    private static String shown(String name) {
        return Printable.line(StringUtils.abbreviateMiddle(name, "...", 200));
    }
}
