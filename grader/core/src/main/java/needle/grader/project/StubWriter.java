package needle.grader.project;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Makes a stub of a reference class. The stub is put together from the parts that may be shown, and not made by cutting
 * the rest away, so no body, private member or comment can be left in by oversight. Javadoc is shown.
 */
final class StubWriter {
    private static final int INDENT = 4;

    private final JavacTask task;
    private final JavaSources.Unit unit;

    private StubWriter(JavacTask task, JavaSources.Unit unit) {
        this.task = task;
        this.unit = unit;
    }

    /** By the paths of their files. */
    static Map<String, String> stubsOf(JavaSources reference) {
        Map<String, String> stubs = new LinkedHashMap<>();
        reference.units().forEach((path, unit) -> {
            StubWriter writer = new StubWriter(reference.task(), unit);
            stubs.put(path, unit.withHeader(unit.tree().getTypeDecls().stream().filter(ClassTree.class::isInstance)
                    .map(type -> writer.type((ClassTree) type)).collect(Collectors.joining("\n\n"))));
        });
        return stubs;
    }

    private String type(ClassTree tree) {
        TypeElement type = (TypeElement) elementOf(tree);
        List<String> members = new ArrayList<>();
        if (type.getKind() == ElementKind.ENUM) {
            members.add(tree.getMembers().stream().filter(each -> isA(each, ElementKind.ENUM_CONSTANT))
                    .map(each -> javadoc(each) + elementOf(each).getSimpleName())
                    .collect(Collectors.joining(",\n", "", ";")));
        }
        for (Tree member : tree.getMembers()) {
            Element element = unit.start(member) < 0 ? null : elementOf(member);
            if (element != null && isShown(element) && element.getKind() != ElementKind.ENUM_CONSTANT) {
                members.add(member instanceof ClassTree nested ? type(nested) : javadoc(member)
                        + (member instanceof MethodTree method ? method(method, type) : field((VariableTree) member)));
            }
        }
        String superCall = superCall(type);
        if (!superCall.isEmpty() && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .noneMatch(StubWriter::isShown)) {
            members.add(type.getSimpleName() + "()" + body(superCall, type, type));
        }
        return javadoc(tree) + header(tree) + " {\n"
                + String.join("\n\n", members).indent(INDENT).replaceAll("(?m) +$", "") + "}";
    }

    private String method(MethodTree tree, TypeElement type) {
        ExecutableElement method = (ExecutableElement) elementOf(tree);
        if (tree.getBody() != null) {
            String firstCall = method.getKind() != ElementKind.CONSTRUCTOR ? ""
                    : type.getKind() == ElementKind.RECORD ? canonicalCall(method, type) : superCall(type);
            return plain(unit.start(tree), unit.start(tree.getBody())) + body(firstCall, type, method);
        }
        String declaration = plain(unit.start(tree), unit.end(tree));
        // An enum's constants have lost the bodies that implemented this.
        return type.getKind() == ElementKind.ENUM
                ? declaration.replaceFirst("\\babstract\\s+", "").replaceFirst("\\s*;$", "") + body("", type, method)
                : declaration;
    }

    /** A constant keeps its value, which the tests may rely on. Any other field starts empty. */
    private String field(VariableTree tree) {
        VariableElement field = (VariableElement) elementOf(tree);
        String value = field.getConstantValue() == null ? emptyValue(field.asType(), false)
                : task.getElements().getConstantExpression(field.getConstantValue());
        boolean needsValue = field.getModifiers().contains(Modifier.FINAL) && tree.getInitializer() != null
                || field.getModifiers().containsAll(List.of(Modifier.FINAL, Modifier.STATIC))
                || field.getModifiers().contains(Modifier.FINAL) && ElementFilter.constructorsIn(
                        field.getEnclosingElement().getEnclosedElements()).stream().noneMatch(StubWriter::isShown);
        return tree.getModifiers().getFlags().stream().map(flag -> flag + " ").collect(Collectors.joining())
                + tree.getType() + " " + tree.getName() + (needsValue ? " = " + value : "") + ";";
    }

    private static String body(String firstCall, TypeElement type, Element member) {
        String name = member.getKind() == ElementKind.METHOD ? type.getSimpleName() + "." + member.getSimpleName()
                : "new " + type.getSimpleName();
        return " {\n" + (firstCall + "throw new UnsupportedOperationException(\"" + name + "\");").indent(INDENT) + "}";
    }

    /** What a constructor has to begin with if its superclass has none without parameters. */
    private String superCall(TypeElement type) {
        if (type.getKind() != ElementKind.CLASS || !(type.getSuperclass() instanceof DeclaredType parent)) {
            return "";
        }
        return ElementFilter.constructorsIn(parent.asElement().getEnclosedElements()).stream()
                .filter(StubWriter::isShown).min(Comparator.comparingInt(each -> each.getParameters().size()))
                .filter(each -> !each.getParameters().isEmpty())
                .map(each -> call("super",
                        ((ExecutableType) task.getTypes().asMemberOf(parent, each)).getParameterTypes()))
                .orElse("");
    }

    private String canonicalCall(ExecutableElement constructor, TypeElement record) {
        List<TypeMirror> components = record.getRecordComponents().stream().map(Element::asType).toList();
        return constructor.getParameters().stream().map(each -> each.asType().toString()).toList()
                .equals(components.stream().map(TypeMirror::toString).toList()) ? "" : call("this", components);
    }

    private static String call(String name, List<? extends TypeMirror> parameters) {
        return parameters.stream().map(type -> emptyValue(type, true))
                .collect(Collectors.joining(", ", name + "(", ");\n"));
    }

    /** An argument is cast, since a bare null could fit several overloads. */
    private static String emptyValue(TypeMirror type, boolean cast) {
        String value = switch (type.getKind()) {
            case BOOLEAN -> "false";
            default -> type.getKind().isPrimitive() ? "0" : "null";
        };
        String name = type.toString().replace("...", "[]").replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "");
        return cast && !name.matches("int|boolean") ? "(" + name + ") " + value : value;
    }

    /** The declaration up to its opening brace, which is the first one outside parentheses, literals and comments. */
    private String header(ClassTree tree) {
        Matcher token = Pattern.compile("(?s)\"(?:\\\\.|[^\"\\\\])*+\"|/\\*.*?\\*/|//[^\\n]*|[(){]")
                .matcher(unit.text()).region(unit.start(tree), unit.end(tree));
        int depth = 0;
        while (token.find() && (depth > 0 || !token.group().equals("{"))) {
            depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
        }
        return plain(unit.start(tree), token.start());
    }

    private String javadoc(Tree tree) {
        int start = unit.startWithJavadoc(tree);
        return start == unit.start(tree) ? "" : unindented(start, unit.start(tree)) + "\n";
    }

    private String plain(int start, int end) {
        return unindented(start, end).replaceAll("(?s)(\"(?:\\\\.|[^\"\\\\])*+\")|/\\*.*?\\*/|//[^\\n]*", "$1").strip();
    }

    /** The text as it would stand at the left margin. */
    private String unindented(int start, int end) {
        int column = start - unit.text().lastIndexOf('\n', start) - 1;
        return unit.text().substring(start, end).replaceAll("\n[ \t]{0," + column + "}", "\n").strip();
    }

    private boolean isA(Tree tree, ElementKind kind) {
        return elementOf(tree) != null && elementOf(tree).getKind() == kind;
    }

    private Element elementOf(Tree tree) {
        return unit.trees().getElement(TreePath.getPath(unit.tree(), tree));
    }

    private static boolean isShown(Element element) {
        return !element.getModifiers().contains(Modifier.PRIVATE);
    }
}
