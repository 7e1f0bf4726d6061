package needle.testkit.guard;

import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Lets the suites link to a member that is not declared exactly as asked: one that is inherited, or returns
 * {@code Integer} for {@code int}, say. The public tests compile against that at home, so it must be graded too.
 *
 * @param modifiers of the member that was asked for
 */
public record Adapter(String className, int modifiers, Method asked, Target target) {
    /**
     * The member that javac would call.
     *
     * @param owner the class itself, or its direct supertype through which the member is inherited
     * @param packs whether the last arguments go into an array, as for a variable number of them
     */
    public record Target(Type owner, boolean inInterface, boolean isStatic, Method method, boolean packs) {
    }

    /** The host is the class that the suites see, and the target is found under this owner and name. */
    void addTo(ClassNode host, String owner, String name) {
        MethodNode method = new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC | modifiers & Opcodes.ACC_STATIC,
                asked.getName(), asked.getDescriptor(), null, null);
        GeneratorAdapter code = new GeneratorAdapter(method.access, asked, method);
        if (!target.isStatic) {
            code.loadThis();
        }
        Type[] given = asked.getArgumentTypes();
        Type[] taken = target.method.getArgumentTypes();
        int plain = target.packs ? taken.length - 1 : taken.length;
        for (int i = 0; i < plain; i++) {
            code.loadArg(i);
            convert(code, given[i], taken[i]);
        }
        if (target.packs) {
            Type element = Type.getType(taken[plain].getDescriptor().substring(1));
            code.push(given.length - plain);
            code.newArray(element);
            for (int i = plain; i < given.length; i++) {
                code.dup();
                code.push(i - plain);
                code.loadArg(i);
                convert(code, given[i], element);
                code.arrayStore(element);
            }
        }
        boolean exact = name.equals(Member.CONSTRUCTOR) || !owner.equals(host.name);
        code.visitMethodInsn(target.isStatic ? Opcodes.INVOKESTATIC
                : exact ? Opcodes.INVOKESPECIAL : Opcodes.INVOKEVIRTUAL,
                owner, name, target.method.getDescriptor(), target.inInterface);
        if (asked.getReturnType() != Type.VOID_TYPE) {
            convert(code, target.method.getReturnType(), asked.getReturnType());
        }
        code.returnValue();
        host.methods.add(method);
    }

    /** A class cannot have a static method and an instance method that are otherwise alike. */
    boolean clashesWithTarget() {
        return target.isStatic && !Modifier.isStatic(modifiers) && asked.equals(target.method)
                && target.owner.getClassName().equals(className);
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        boolean fromObject = from.getSort() >= Type.ARRAY;
        boolean toObject = to.getSort() >= Type.ARRAY;
        if (fromObject && toObject) {
            code.checkCast(to);
        } else if (toObject) {
            code.valueOf(from);
        } else if (fromObject && from.equals(Type.getType(Character.class))) {
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else if (fromObject) {
            code.unbox(to);
        } else {
            code.cast(from, to);
        }
    }
}
