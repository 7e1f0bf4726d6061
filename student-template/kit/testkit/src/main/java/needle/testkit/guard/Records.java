package needle.testkit.guard;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Spells out a record's {@code equals}, {@code hashCode} and {@code toString} as calls that have prices. A compiler
 * leaves these to the JVM, where nothing would count the work on the components.
 */
final class Records {
    private static final String LINKER = "java/lang/runtime/ObjectMethods";
    private static final int FIRST_COMPONENT_ARGUMENT = 2;
    private static final int HASH_FACTOR = 31;
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type OBJECTS = Type.getType(Objects.class);
    private static final Type BUILDER = Type.getType(StringBuilder.class);
    private static final List<String> BOXES = List.of("Void", "Boolean", "Character", "Byte", "Short", "Integer",
            "Float", "Long", "Double");

    private final Type owner;
    private final List<Handle> components;
    private final GeneratorAdapter code;

    private Records(ClassNode type, MethodNode method, InvokeDynamicInsnNode link) {
        owner = Type.getObjectType(type.name);
        components = Arrays.stream(link.bsmArgs).skip(FIRST_COMPONENT_ARGUMENT).map(Handle.class::cast).toList();
        code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    }

    static void expand(ClassNode type) {
        for (MethodNode method : type.methods) {
            int line = 1;
            for (AbstractInsnNode at : method.instructions.toArray()) {
                if (at instanceof LineNumberNode number) {
                    line = number.line;
                } else if (at instanceof InvokeDynamicInsnNode link && link.bsm.getOwner().equals(LINKER)) {
                    method.instructions.clear();
                    method.localVariables = null;
                    new Records(type, method, link).write(link.name, simpleName(type), line);
                    break;
                }
            }
        }
    }

    private static String simpleName(ClassNode type) {
        return type.innerClasses.stream().filter(inner -> inner.name.equals(type.name)).map(inner -> inner.innerName)
                .findFirst().orElse(type.name.substring(type.name.lastIndexOf('/') + 1));
    }

    private void write(String name, String simpleName, int line) {
        code.visitLineNumber(line, code.mark());
        switch (name) {
            case "equals" -> writeEquals();
            case "hashCode" -> writeHashCode();
            default -> writeToString(simpleName);
        }
        code.returnValue();
    }

    private void writeEquals() {
        Label different = new Label();
        code.loadArg(0);
        code.instanceOf(owner);
        code.ifZCmp(GeneratorAdapter.EQ, different);
        for (Handle component : components) {
            code.loadThis();
            Type type = read(component);
            code.loadArg(0);
            code.checkCast(owner);
            read(component);
            if (type == OBJECT) {
                code.invokeStatic(OBJECTS, new Method("equals", Type.BOOLEAN_TYPE, new Type[] {OBJECT, OBJECT}));
                code.ifZCmp(GeneratorAdapter.EQ, different);
            } else {
                code.invokeStatic(boxOf(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, different);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(different);
        code.visitFrame(Opcodes.F_NEW, 2, new Object[] {owner.getInternalName(), OBJECT.getInternalName()}, 0,
                new Object[0]);
        code.push(false);
    }

    private void writeHashCode() {
        code.push(0);
        for (Handle component : components) {
            code.push(HASH_FACTOR);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            Type type = read(component);
            code.invokeStatic(type == OBJECT ? OBJECTS : boxOf(type),
                    new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
    }

    private void writeToString(String simpleName) {
        code.newInstance(BUILDER);
        code.dup();
        code.invokeConstructor(BUILDER, new Method(Member.CONSTRUCTOR, "()V"));
        append(simpleName + "[");
        for (Handle component : components) {
            append((component == components.get(0) ? "" : ", ") + component.getName() + "=");
            code.loadThis();
            Concatenations.append(read(component)).accept(code);
        }
        append("]");
        code.invokeVirtual(BUILDER, new Method("toString", "()Ljava/lang/String;"));
    }

    private void append(String text) {
        code.push(text);
        Concatenations.append(Type.getType(String.class)).accept(code);
    }

    /** Reads a component, and gives its type if that is primitive, and otherwise Object. */
    private Type read(Handle component) {
        Type type = Type.getType(component.getDesc());
        code.getField(owner, component.getName(), type);
        return type.getSort() >= Type.ARRAY ? OBJECT : type;
    }

    private static Type boxOf(Type primitive) {
        return Type.getObjectType("java/lang/" + BOXES.get(primitive.getSort()));
    }
}
