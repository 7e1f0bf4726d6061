package needle.grader.compile;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import needle.testkit.base.Names;

/** Takes from one syntax tree what an {@link Outline} keeps. */
final class SyntaxReader extends TreeScanner<Void, Void> {
    /** Where the annotations live that IDEs put in by themselves. None changes what a program does. */
    private static final Pattern IDE_PACKAGE = Pattern.compile("(org\\.(jetbrains\\.annotations|jspecify"
            + "|checkerframework|eclipse\\.jdt\\.annotation|netbeans\\.api\\.annotations|intellij\\.lang\\.annotations)"
            + "|(javax|jakarta|androidx)\\.annotation(?!\\.processing)|edu\\.umd\\.cs\\.findbugs)\\..*");
    private static final Set<String> NULLNESS = Set.of("NotNull", "NonNull", "Nonnull", "Nullable", "CheckForNull",
            "NullMarked", "NonNullByDefault", "ParametersAreNonnullByDefault", "UnknownNullability", "Contract");
    /** What an IDE writes into a method that is yet to be filled in. */
    private static final Pattern RETURNS_NOTHING = Pattern.compile("return (null|0|-1|false|new \\w+\\[0]"
            + "|new \\w+\\[]\\{}|(List\\.of|Map\\.of|Collections\\.empty\\w+|new (ArrayList|HashMap)<>)\\(\\));");
    private static final int LONGEST_NAME = 12;

    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final List<Outline.Type> types = new ArrayList<>();
    private final Set<String> mentions = new TreeSet<>();
    private final Set<String> ideNames = new HashSet<>(NULLNESS);
    private final List<Outline.Qualifier> qualifiers = new ArrayList<>();
    private final List<Span> ideHints = new ArrayList<>();

    private SyntaxReader(CompilationUnitTree unit, SourcePositions positions) {
        this.unit = unit;
        this.positions = positions;
    }

    static Outline.Syntax read(CompilationUnitTree unit, SourcePositions positions) {
        return new SyntaxReader(unit, positions).read();
    }

    private Outline.Syntax read() {
        List<ImportTree> kept = new ArrayList<>();
        for (ImportTree line : unit.getImports()) {
            String name = nameOf(line.getQualifiedIdentifier());
            if (IDE_PACKAGE.matcher(name).matches() || NULLNESS.contains(Names.simple(name))) {
                ideNames.add(Names.simple(name));
                ideHints.add(spanOf(line));
            } else if (!name.isEmpty()) {
                kept.add(line);
            }
        }
        scan(unit.getTypeDecls(), null);
        unit.getTypeDecls().forEach(tree -> declare(tree, ""));
        List<Outline.Import> imports = new ArrayList<>();
        for (ImportTree line : kept) {
            String name = nameOf(line.getQualifiedIdentifier());
            imports.add(new Outline.Import(name, spanOf(line), !mentions.contains(Names.simple(name))));
        }
        scan(kept, null);
        boolean hasPackage = unit.getPackage() != null;
        return new Outline.Syntax(hasPackage ? nameOf(unit.getPackageName()) : "",
                hasPackage ? spanOf(unit.getPackage()) : new Span(0, 0), types, mentions, imports, qualifiers,
                ideHints);
    }

    /** A nested type is noted only if it might be a solution: it has methods, and others can see it. */
    private void declare(Tree tree, String outer) {
        if (tree instanceof ClassTree type && outer.length() < 200) {
            String name = type.getSimpleName().toString();
            Set<Modifier> modifiers = type.getModifiers().getFlags();
            if (outer.isEmpty() || !modifiers.contains(Modifier.PRIVATE)
                    && type.getMembers().stream().anyMatch(MethodTree.class::isInstance)) {
                types.add(new Outline.Type(outer + name, name, modifiers.contains(Modifier.PUBLIC), isStub(type)));
            }
            type.getMembers().forEach(member -> declare(member, outer + name + "$"));
        }
    }

    /** An empty class, as an IDE makes it, is a stub too. One that holds only data is not. */
    private static boolean isStub(ClassTree type) {
        List<StatementTree> statements = new ArrayList<>();
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method && method.getBody() != null) {
                statements.addAll(method.getBody().getStatements());
            }
        }
        // A constructor has to call another one before it can throw.
        statements.removeIf(each -> each instanceof ExpressionStatementTree
                && each.toString().matches("(?s)(super|this)\\(.*"));
        if (type.getExtendsClause() != null || !type.getImplementsClause().isEmpty()) {
            // The work may be inherited, so only the very exception of a stub tells.
            return !statements.isEmpty() && statements.stream().allMatch(each -> each instanceof ThrowTree
                    && each.toString().contains(UnsupportedOperationException.class.getSimpleName()));
        }
        return type.getMembers().isEmpty()
                || !statements.isEmpty() && statements.stream().allMatch(SyntaxReader::doesNothing);
    }

    private static boolean doesNothing(StatementTree statement) {
        return statement instanceof ThrowTree
                || statement instanceof ReturnTree && RETURNS_NOTHING.matcher(statement.toString()).matches();
    }

    @Override
    public Void visitAnnotation(AnnotationTree tree, Void unused) {
        String name = nameOf(tree.getAnnotationType());
        // After an import with a star, any annotation may be the IDE's. Only these two can fail a compilation.
        boolean imported = ideNames.contains("*") && !name.equals("Override") && !name.equals("FunctionalInterface");
        if (imported || ideNames.contains(name) || IDE_PACKAGE.matcher(name).matches()) {
            ideHints.add(spanOf(tree));
            return null;
        }
        return super.visitAnnotation(tree, unused);
    }

    @Override
    public Void visitIdentifier(IdentifierTree tree, Void unused) {
        mentions.add(tree.getName().toString());
        return null;
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
        String selected = tree.getIdentifier().toString();
        mentions.add(selected);
        String qualifier = nameOf(tree.getExpression());
        if (!qualifier.isEmpty()) {
            qualifiers.add(new Outline.Qualifier(qualifier, selected, spanOf(tree.getExpression())));
        }
        return super.visitMemberSelect(tree, unused);
    }

    /** A dotted name; empty for any other expression. */
    private static String nameOf(Tree tree) {
        String name = "";
        Tree part = tree;
        for (int i = 0; i < LONGEST_NAME && part instanceof MemberSelectTree select; i++) {
            name = "." + select.getIdentifier() + name;
            part = select.getExpression();
        }
        return part instanceof IdentifierTree first ? first.getName() + name : "";
    }

    private Span spanOf(Tree tree) {
        return new Span((int) positions.getStartPosition(unit, tree), (int) positions.getEndPosition(unit, tree));
    }
}
