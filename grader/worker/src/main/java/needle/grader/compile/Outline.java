package needle.grader.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import needle.testkit.base.Names;
import needle.testkit.base.SourceFile;
import org.apache.commons.lang3.StringUtils;

/** What a file declares and what it names, as the parser sees it. */
final class Outline {
    private final SourceFile file;
    private final int tokens;
    private final Syntax syntax;
    private final List<CompileError> errors;
    private final Map<String, Type> topLevel = new LinkedHashMap<>();
    private String tokenText;

    /**
     * A class, or the like.
     *
     * @param name its binary name without the package, such as {@code Main$Kmp}
     * @param stub whether none of its methods does more than throw, or return an empty answer
     */
    record Type(String name, String simpleName, boolean isPublic, boolean stub) {
        boolean isNested() {
            return !name.equals(simpleName);
        }
    }

    /** An import, such as {@code java.util.List} or {@code java.util.*}. */
    record Import(String name, Span span, boolean unused) {
    }

    /** What stands before the name of a type, and so may be a package. */
    record Qualifier(String name, String type, Span span) {
    }

    /**
     * What is kept of a syntax tree.
     *
     * @param packageLine empty, at the start, if there is none
     * @param ideHints nullness annotations and their imports
     */
    record Syntax(String packageName, Span packageLine, List<Type> types, Set<String> mentions, List<Import> imports,
            List<Qualifier> qualifiers, List<Span> ideHints) {
    }

    /** The file has plain spaces. A broken one may not get as far as its class, so its name stands in for that. */
    Outline(SourceFile file, int tokens, Syntax syntax, List<CompileError> errors) {
        this.file = file;
        this.tokens = tokens;
        this.syntax = syntax;
        this.errors = errors;
        syntax.types().stream().filter(type -> !type.isNested())
                .forEach(type -> topLevel.putIfAbsent(type.name(), type));
        String named = typeNamedBy(file.path());
        if (isBroken() && !named.isEmpty()) {
            topLevel.putIfAbsent(named, new Type(named, named, true, false));
        }
    }

    /** A file that the parser was not given, or could not get through. */
    static Outline unparsed(SourceFile file, String key, int limit) {
        return new Outline(file, 0, new Syntax("", new Span(0, 0), List.of(), Set.of(), List.of(), List.of(),
                List.of()), List.of(CompileError.ofFile(file.path(), key, limit)));
    }

    /** {@code Kmp (2).java} means Kmp. */
    static String typeNamedBy(String path) {
        return StringUtils.substringAfterLast("/" + path, '/').split("[^\\p{L}\\p{N}_]", 2)[0];
    }

    SourceFile file() {
        return file;
    }

    String path() {
        return file.path();
    }

    /** With a slash at each end. */
    String folder() {
        return "/" + path().substring(0, path().lastIndexOf('/') + 1);
    }

    int tokens() {
        return tokens;
    }

    Syntax syntax() {
        return syntax;
    }

    String packageName() {
        return syntax.packageName();
    }

    /** The code without its comments and its layout, by which two copies are told to be the same. */
    String tokenText() {
        if (tokenText == null) {
            tokenText = BareCode.tokensOf(file.text());
        }
        return tokenText;
    }

    /** Its syntax errors. */
    List<CompileError> errors() {
        return errors;
    }

    boolean isBroken() {
        return !errors.isEmpty();
    }

    /** Top-level types, by name. */
    Map<String, Type> topLevel() {
        return topLevel;
    }

    /** Top-level types first, then nested ones. */
    Stream<Type> types() {
        return Stream.concat(topLevel.values().stream(), syntax.types().stream().filter(Type::isNested));
    }

    /** Whether it may import from that package. This can err towards yes, which only compiles one file more. */
    boolean namesPackage(String packageName) {
        return syntax.mentions().contains(Names.simple(packageName));
    }
}
