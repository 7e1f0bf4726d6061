package needle.grader.project;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import needle.grader.base.SourceMentions;
import needle.testkit.run.TestSpec;
import needle.testkit.run.Visibility;

/** Cuts from test sources the tests that students may not see, and every member that only those tests used. */
final class PublicTestSources {
    private static final Pattern TEST = Pattern.compile("(.*\\.)?(\\w*Test|TestFactory|TestTemplate)");
    /** JUnit calls these itself, so nothing in the source need name them. */
    private static final Pattern CALLED_BY_JUNIT =
            Pattern.compile("(.*\\.)?(Before\\w+|After\\w+|Register\\w+|Override)");

    private final Set<String> publicIds;
    private final Set<String> hiddenIds;

    /** A method, field or nested class of a test source. It stays if it is needed, or named by one that stays. */
    private record Member(JavaSources.Unit unit, Tree tree, String name, boolean needed, boolean forbidden) {
    }

    PublicTestSources(List<TestSpec> tests) {
        this.publicIds = ids(tests, Visibility.PUBLIC);
        this.hiddenIds = ids(tests, Visibility.HIDDEN);
    }

    /** By the paths of their files. */
    Map<String, String> of(JavaSources sources) {
        List<Member> members = new ArrayList<>();
        sources.units().values().forEach(unit -> unit.tree().getTypeDecls().stream().filter(ClassTree.class::isInstance)
                .map(ClassTree.class::cast).forEach(type -> collect(unit, type, type.getSimpleName() + "", members)));
        Set<Member> kept = new HashSet<>();
        Set<String> named = new HashSet<>();
        for (boolean grew = true; grew;) {
            grew = false;
            for (Member member : members) {
                if (!member.forbidden && (member.needed || named.contains(member.name)) && kept.add(member)) {
                    if (!(member.tree instanceof ClassTree type && hasTests(type))) {
                        named.addAll(SourceMentions.wordsIn(member.unit.textOf(member.tree)));
                    }
                    grew = true;
                }
            }
        }
        members.removeAll(kept);
        Map<String, String> texts = new LinkedHashMap<>();
        sources.units().forEach((path, unit) -> texts.put(path, without(unit,
                members.stream().filter(member -> member.unit == unit).map(Member::tree).toList())));
        return texts;
    }

    /** Returns whether the class has a public test. A nested class of tests is taken member by member. */
    private boolean collect(JavaSources.Unit unit, ClassTree type, String className, List<Member> members) {
        boolean anyPublic = false;
        boolean plainClass = type.getKind() == Tree.Kind.CLASS || type.getKind() == Tree.Kind.INTERFACE;
        boolean implementsAnother = !hasTests(type)
                && (type.getExtendsClause() != null || !type.getImplementsClause().isEmpty() || !plainClass);
        for (Tree tree : type.getMembers()) {
            if (unit.start(tree) < 0) {
                continue;
            } else if (tree instanceof MethodTree method && has(method.getModifiers(), TEST)) {
                boolean shown = isPublic(className, method.getName().toString());
                members.add(new Member(unit, tree, method.getName().toString(), shown, !shown));
                anyPublic |= shown;
            } else if (tree instanceof MethodTree method) {
                members.add(new Member(unit, tree, method.getName().toString(), implementsAnother
                        || method.getReturnType() == null || has(method.getModifiers(), CALLED_BY_JUNIT), false));
            } else if (tree instanceof VariableTree field) {
                // Fields that share a declaration cannot be cut apart.
                boolean alone = unit.textOf(tree).endsWith(";") && type.getMembers().stream()
                        .noneMatch(other -> other != tree && unit.start(other) == unit.start(tree));
                members.add(new Member(unit, tree, field.getName().toString(),
                        !alone || !plainClass || has(field.getModifiers(), CALLED_BY_JUNIT), false));
            } else if (tree instanceof ClassTree nested) {
                String name = className + "$" + nested.getSimpleName();
                boolean shown = hasTests(nested) && collect(unit, nested, name, members)
                        || publicIds.stream().anyMatch(id -> id.startsWith(name + "#"));
                members.add(new Member(unit, tree, nested.getSimpleName().toString(), shown, false));
                anyPublic |= shown;
            } else {
                members.add(new Member(unit, tree, "", true, false));
            }
        }
        return anyPublic;
    }

    /** An inherited test has the id of the class that inherits it, so one in a base class is known by name alone. */
    private boolean isPublic(String className, String method) {
        String id = className + "#" + method;
        return publicIds.contains(id) || !hiddenIds.contains(id)
                && publicIds.stream().anyMatch(other -> other.endsWith("#" + method))
                && hiddenIds.stream().noneMatch(other -> other.endsWith("#" + method));
    }

    private static String without(JavaSources.Unit unit, List<Tree> cut) {
        List<? extends Tree> types = unit.tree().getTypeDecls();
        if (types.isEmpty()) {
            return unit.text();
        }
        StringBuilder body = new StringBuilder();
        int from = unit.startWithJavadoc(types.get(0));
        for (Tree tree : cut.stream().sorted(Comparator.comparingInt(unit::start)).toList()) {
            if (unit.start(tree) >= from) {
                // The comments above a member, and after it on its line, are about it.
                body.append(withoutClosingComments(unit.text().substring(from, unit.start(tree))));
                Matcher rest = Pattern.compile("[ \t]*(//.*|/\\*.*\\*/)?").matcher(unit.text());
                rest.region(unit.end(tree), unit.text().length()).lookingAt();
                from = rest.end();
            }
        }
        return unit.withHeader(body + unit.text().substring(from));
    }

    private static String withoutClosingComments(String text) {
        String rest = text.stripTrailing();
        int lastLine = rest.lastIndexOf('\n') + 1;
        if (rest.substring(lastLine).strip().startsWith("//")) {
            return withoutClosingComments(rest.substring(0, lastLine));
        }
        return rest.endsWith("*/") ? withoutClosingComments(rest.substring(0, rest.lastIndexOf("/*"))) : rest;
    }

    private static boolean hasTests(ClassTree type) {
        return type.getMembers().stream().anyMatch(member -> member instanceof ClassTree nested && hasTests(nested)
                || member instanceof MethodTree method && has(method.getModifiers(), TEST));
    }

    private static boolean has(ModifiersTree modifiers, Pattern annotation) {
        return modifiers.getAnnotations().stream().map(AnnotationTree::getAnnotationType)
                .anyMatch(type -> annotation.matcher(type.toString()).matches());
    }

    private static Set<String> ids(List<TestSpec> tests, Visibility visibility) {
        return tests.stream().filter(test -> test.visibility() == visibility).map(TestSpec::id)
                .collect(Collectors.toSet());
    }
}
