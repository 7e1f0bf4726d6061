package needle.testkit.guard;

import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Lets the suites link to a member that is declared a little more generously than asked, such as one that returns
 * {@code ArrayList} for {@code List}. The public tests compile against that at home, so it must be graded too.
 */
public record Adapter(String className, int modifiers, Method asked, Method declared) {
    void addTo(ClassNode type) {
        boolean isStatic = Modifier.isStatic(modifiers);
        MethodNode method = new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC | modifiers & Opcodes.ACC_STATIC,
                asked.getName(), asked.getDescriptor(), null, null);
        GeneratorAdapter code = new GeneratorAdapter(method.access, asked, method);
        Type owner = Type.getObjectType(type.name);
        if (!isStatic) {
            code.loadThis();
        }
        code.loadArgs();
        if (isStatic) {
            code.invokeStatic(owner, declared);
        } else if (declared.getName().equals(Member.CONSTRUCTOR)) {
            code.invokeConstructor(owner, declared);
        } else {
            code.invokeVirtual(owner, declared);
        }
        code.returnValue();
        type.methods.add(method);
    }
}
