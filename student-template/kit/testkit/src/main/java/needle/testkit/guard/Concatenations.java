package needle.testkit.guard;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Spells out {@code a + b} as calls of a {@code StringBuilder}, which have prices. The grader's javac does so itself,
 * but Maven's and an IDE's leave the joining to the JVM, where nothing would count it.
 */
final class Concatenations {
    private static final String FACTORY = "java/lang/invoke/StringConcatFactory";
    private static final String BUILDER = Type.getInternalName(StringBuilder.class);
    private static final Type STRING = Type.getType(String.class);
    /** In the JVM's recipe for a concatenation these mark the next operand and the next constant. */
    private static final String OPERAND = "\1";
    private static final String CONSTANT = "\2";

    private Concatenations() {
    }

    static void expand(MethodNode method) {
        int firstSpareSlot = method.maxLocals;
        for (AbstractInsnNode at : method.instructions.toArray()) {
            if (at instanceof InvokeDynamicInsnNode link && link.bsm.getOwner().equals(FACTORY)) {
                method.instructions.insertBefore(at, builderCalls(link, method, firstSpareSlot));
                method.instructions.remove(at);
            }
        }
    }

    private static InsnList builderCalls(InvokeDynamicInsnNode link, MethodNode method, int firstSlot) {
        Type[] operands = Type.getArgumentTypes(link.desc);
        InsnList code = new InsnList();
        int slot = firstSlot;
        for (Type operand : operands) {
            code.insert(new VarInsnNode(operand.getOpcode(Opcodes.ISTORE), slot));
            slot += operand.getSize();
        }
        method.maxLocals = Math.max(method.maxLocals, slot);
        code.add(Code.of(new TypeInsnNode(Opcodes.NEW, BUILDER), new InsnNode(Opcodes.DUP),
                new MethodInsnNode(Opcodes.INVOKESPECIAL, BUILDER, Member.CONSTRUCTOR, "()V")));

        String recipe = link.bsmArgs.length == 0 ? OPERAND.repeat(operands.length) : (String) link.bsmArgs[0];
        int nextOperand = 0;
        int nextConstant = 1;
        slot = firstSlot;
        for (String part : recipe.split("(?<=[\1\2])|(?=[\1\2])")) {
            if (part.equals(OPERAND)) {
                Type operand = operands[nextOperand++];
                code.add(Code.of(new VarInsnNode(operand.getOpcode(Opcodes.ILOAD), slot), append(operand)));
                slot += operand.getSize();
            } else {
                String text = part.equals(CONSTANT) ? String.valueOf(link.bsmArgs[nextConstant++]) : part;
                code.add(Code.of(new LdcInsnNode(text), append(STRING)));
            }
        }
        code.add(new MethodInsnNode(Opcodes.INVOKEVIRTUAL, BUILDER, "toString", "()Ljava/lang/String;"));
        return code;
    }

    static MethodInsnNode append(Type operand) {
        Type parameter = switch (operand.getSort()) {
            case Type.BYTE, Type.SHORT -> Type.INT_TYPE;
            case Type.ARRAY, Type.OBJECT -> operand.equals(STRING) ? STRING : Type.getType(Object.class);
            default -> operand;
        };
        return new MethodInsnNode(Opcodes.INVOKEVIRTUAL, BUILDER, "append",
                Type.getMethodDescriptor(Type.getObjectType(BUILDER), parameter));
    }
}
