package needle.testkit.guard;

import java.lang.reflect.Modifier;
import java.util.List;
import needle.testkit.guard.runtime.Identities;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Tames the two methods of Object through which the JVM would make a run unrepeatable. */
final class ObjectMethods {
    /** No Java source can spell these names. */
    private static final String IDENTITY = "identity-hash";
    private static final String FINALIZE_WHEN_CALLED = "finalize-when-called";
    private static final String FINALIZE = "finalize";
    private static final String ACCESSOR = "guardIdentityNumber";

    private ObjectMethods() {
    }

    /**
     * The JVM would run a finalizer on another thread, at any time, perhaps in the next student's test. Under another
     * name it runs only when the code itself calls it.
     */
    static void renameFinalizers(List<ClassNode> types) {
        if (types.stream().noneMatch(type -> declares(type, FINALIZE, "()V"))) {
            return;
        }
        List<String> own = types.stream().map(type -> type.name).toList();
        for (ClassNode type : types) {
            if (!own.contains(type.superName) && !Modifier.isInterface(type.access)
                    && !declares(type, FINALIZE, "()V")) {
                add(type, FINALIZE, "()V").returnValue();
            }
            for (MethodNode method : type.methods) {
                method.name = isFinalizer(method.name, method.desc) ? FINALIZE_WHEN_CALLED : method.name;
                for (AbstractInsnNode at : method.instructions.toArray()) {
                    renameUse(at, method, type, own);
                }
            }
        }
    }

    private static void renameUse(AbstractInsnNode at, MethodNode method, ClassNode type, List<String> own) {
        if (at instanceof MethodInsnNode call && isFinalizer(call.name, call.desc)) {
            if (call.getOpcode() == Opcodes.INVOKESPECIAL && !own.contains(call.owner)) {
                method.instructions.set(call, new InsnNode(Opcodes.POP));
            }
            call.name = FINALIZE_WHEN_CALLED;
            // Object's own is protected, so it can only be called on an object of the calling class.
            call.owner = own.contains(call.owner) ? call.owner : type.name;
        } else if (at instanceof InvokeDynamicInsnNode link && link.bsmArgs.length > 1
                && link.bsmArgs[1] instanceof Handle target && isFinalizer(target.getName(), target.getDesc())
                && own.contains(target.getOwner())) {
            link.bsmArgs[1] = new Handle(target.getTag(), target.getOwner(), FINALIZE_WHEN_CALLED, target.getDesc(),
                    target.isInterface());
        }
    }

    /** Numbers objects as they are first hashed, so that a HashSet of them has the same order in every run. */
    static void numberIdentities(ClassNode type) {
        if (!type.superName.equals(Type.getInternalName(Object.class)) || Modifier.isInterface(type.access)
                || declares(type, "hashCode", "()I")) {
            return;
        }
        Type owner = Type.getObjectType(type.name);
        type.interfaces.add(Type.getInternalName(Identities.Numbered.class));
        type.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC, IDENTITY, "I", null, null);
        GeneratorAdapter getter = add(type, ACCESSOR, "()I");
        getter.loadThis();
        getter.getField(owner, IDENTITY, Type.INT_TYPE);
        getter.returnValue();
        GeneratorAdapter setter = add(type, ACCESSOR, "(I)V");
        setter.loadThis();
        setter.loadArg(0);
        setter.putField(owner, IDENTITY, Type.INT_TYPE);
        setter.returnValue();
        GeneratorAdapter hash = add(type, "hashCode", "()I");
        hash.loadThis();
        Code.callTo(Identities.class, "identityHashCode", "(Ljava/lang/Object;)I").accept(hash);
        hash.returnValue();
    }

    /** With a hash of its own and no {@code equals}, colliding keys would be compared where nothing counts it. */
    static void spellOutEquals(ClassNode type) {
        if (type.superName.equals(Type.getInternalName(Object.class)) && !Modifier.isInterface(type.access)
                && declares(type, "hashCode", "()I") && !declares(type, "equals", "(Ljava/lang/Object;)Z")) {
            GeneratorAdapter code = add(type, "equals", "(Ljava/lang/Object;)Z");
            code.loadThis();
            code.loadArg(0);
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, type.superName, "equals", "(Ljava/lang/Object;)Z", false);
            code.returnValue();
        }
    }

    private static boolean isFinalizer(String name, String descriptor) {
        return name.equals(FINALIZE) && descriptor.equals("()V");
    }

    private static boolean declares(ClassNode type, String name, String descriptor) {
        return type.methods.stream().anyMatch(method -> method.name.equals(name) && method.desc.equals(descriptor));
    }

    private static GeneratorAdapter add(ClassNode type, String name, String descriptor) {
        MethodNode method = new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, name, descriptor, null, null);
        method.maxLocals = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
        type.methods.add(method);
        return new GeneratorAdapter(method, method.access, name, descriptor);
    }
}
