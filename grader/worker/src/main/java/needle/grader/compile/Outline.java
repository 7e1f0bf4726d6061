package needle.grader.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreeScanner;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import needle.testkit.base.SourceFile;
import org.apache.commons.lang3.StringUtils;

/**
 * What a file declares and what it names, as the parser sees it.
 *
 * @param types simple names of its top-level types
 * @param errors its syntax errors
 */
record Outline(SourceFile file, String packageName, Set<String> types, Set<String> mentions,
        List<CompileError> errors) {

    static Outline of(SourceFile file, CompilationUnitTree unit, List<CompileError> errors) {
        Set<String> types = new TreeSet<>();
        unit.getTypeDecls().stream().filter(ClassTree.class::isInstance)
                .forEach(type -> types.add(((ClassTree) type).getSimpleName().toString()));
        if (!errors.isEmpty()) {
            types.add(typeNamedBy(file));
        }
        String packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
        return new Outline(file, packageName, types, namesIn(unit), errors);
    }

    /** One outline whether the file is over the limit on nesting or brought the parser down before it was measured. */
    static Outline tooComplex(SourceFile file) {
        CompileError error = CompileError.ofFile(file.path(), "too-complex", Nesting.MAX_DEPTH);
        return new Outline(file, "", Set.of(typeNamedBy(file)), Set.of(), List.of(error));
    }

    String path() {
        return file.path();
    }

    String qualify(String type) {
        return packageName.isEmpty() ? type : packageName + "." + type;
    }

    boolean declares(String className) {
        return types.stream().anyMatch(type -> qualify(type).equals(className));
    }

    /** Whether this file may use the other. It can err towards yes, which only compiles one file more. */
    boolean mayUse(Outline other) {
        boolean reachable = packageName.equals(other.packageName) || !other.errors.isEmpty()
                || mentions.contains(other.packageName.substring(other.packageName.lastIndexOf('.') + 1));
        return reachable && other.types.stream().anyMatch(type -> mentions.contains(type) && !types.contains(type));
    }

    /** A broken file may not get as far as its class, so its name stands in: {@code Kmp (2).java} means Kmp. */
    private static String typeNamedBy(SourceFile file) {
        return StringUtils.substringAfterLast("/" + file.path(), '/').split("[^\\p{L}\\p{N}_]", 2)[0];
    }

    private static Set<String> namesIn(CompilationUnitTree unit) {
        Set<String> names = new HashSet<>();
        new TreeScanner<Void, Void>() {
            @Override
            public Void visitIdentifier(IdentifierTree tree, Void unused) {
                names.add(tree.getName().toString());
                return null;
            }

            @Override
            public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
                names.add(tree.getIdentifier().toString());
                return super.visitMemberSelect(tree, unused);
            }
        }.scan(unit, null);
        return names;
    }
}
