package needle.testkit.guard;

import needle.testkit.guard.runtime.StandIns;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Tames the two methods of Object through which the JVM would make a run unrepeatable. */
final class ObjectMethods {
    /** No Java source can spell this name. */
    private static final String IDENTITY = "identity-hash";

    private ObjectMethods() {
    }

    /** A finalizer would run on another thread, at any time, perhaps in the next student's test. */
    static void emptyFinalizer(ClassNode type) {
        for (MethodNode method : type.methods) {
            if (method.name.equals("finalize") && method.desc.equals("()V") && method.instructions.size() > 0) {
                method.instructions.clear();
                method.tryCatchBlocks.clear();
                method.localVariables = null;
                method.visibleLocalVariableAnnotations = null;
                method.invisibleLocalVariableAnnotations = null;
                method.visitInsn(Opcodes.RETURN);
            }
        }
    }

    /** Numbers objects as they are first hashed, so that a HashSet of them has the same order in every run. */
    static void numberIdentities(ClassNode type) {
        if (!type.superName.equals(Type.getInternalName(Object.class)) || (type.access & Opcodes.ACC_INTERFACE) != 0
                || type.methods.stream()
                        .anyMatch(method -> method.name.equals("hashCode") && method.desc.equals("()I"))) {
            return;
        }
        type.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC, IDENTITY, "I", null, null);
        MethodNode code = new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, "hashCode", "()I", null, null);
        Label numbered = new Label();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, type.name, IDENTITY, "I");
        code.visitJumpInsn(Opcodes.IFNE, numbered);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.instructions.add(Code.callTo(StandIns.class, "nextIdentity", "()I"));
        code.visitFieldInsn(Opcodes.PUTFIELD, type.name, IDENTITY, "I");
        code.visitLabel(numbered);
        code.visitFrame(Opcodes.F_NEW, 1, new Object[] {type.name}, 0, new Object[0]);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, type.name, IDENTITY, "I");
        code.visitInsn(Opcodes.IRETURN);
        type.methods.add(code);
    }
}
