package needle.testkit.guard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Runs the terms of a price around one call. The call's operands are parked in spare locals, which live only in this
 * straight stretch of code and so appear in no stack frame.
 */
final class PricedCall {
    private final MethodNode method;
    private final MethodInsnNode call;
    private final Map<String, Local> operands = new LinkedHashMap<>();
    private int nextSlot;

    private record Local(Type type, int slot) {
        VarInsnNode load() {
            return new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot);
        }

        VarInsnNode store() {
            return new VarInsnNode(type.getOpcode(Opcodes.ISTORE), slot);
        }
    }

    PricedCall(MethodNode method, MethodInsnNode call) {
        this.method = method;
        this.call = call;
        this.nextSlot = method.maxLocals;
    }

    void charge(List<Term> terms) {
        Type[] types = Type.getArgumentTypes(call.desc);
        List<Local> inputs = new ArrayList<>();
        InsnList before = new InsnList();
        for (int i = 0; i < types.length; i++) {
            inputs.add(park("$" + (i + 1), types[i]));
            before.insert(inputs.get(i).store());
        }
        if (call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals(Member.CONSTRUCTOR)) {
            // The receiver stays on the stack: if it is null, the JVM's message then names the student's variable.
            before.add(Code.of(new InsnNode(Opcodes.DUP), park(Term.RECEIVER, Type.getObjectType(call.owner)).store()));
        }
        terms.stream().filter(term -> !term.needsResult()).forEach(term -> before.add(run(term)));
        inputs.forEach(input -> before.add(input.load()));
        method.instructions.insertBefore(call, before);

        if (terms.stream().anyMatch(Term::needsResult)) {
            Local result = park(Term.RESULT, Type.getReturnType(call.desc));
            InsnList after = Code.of(result.store());
            terms.stream().filter(Term::needsResult).forEach(term -> after.add(run(term)));
            after.add(result.load());
            method.instructions.insert(call, after);
        }
    }

    private Local park(String operand, Type type) {
        Local local = new Local(type, nextSlot);
        nextSlot += type.getSize();
        operands.put(operand, local);
        return local;
    }

    private InsnList run(Term term) {
        InsnList code = new InsnList();
        Local last = null;
        for (String operand : term.operands()) {
            last = operands.get(operand);
            if (last == null) {
                code.add(new LdcInsnNode(Long.valueOf(operand)));
            } else {
                code.add(last.load());
                if (last.type.getSort() <= Type.INT) {
                    code.add(new InsnNode(Opcodes.I2L));
                }
            }
        }
        code.add(Code.callTo(term.method().getDeclaringClass(), term.method().getName(),
                Type.getMethodDescriptor(term.method())));
        if (term.replacesLastOperand()) {
            if (last.type.getSort() >= Type.ARRAY) {
                code.add(new TypeInsnNode(Opcodes.CHECKCAST, last.type.getInternalName()));
            }
            code.add(last.store());
        }
        return code;
    }
}
