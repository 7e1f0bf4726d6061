package needle.testkit.guard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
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
        // StepCounting takes the first spare slot, and keeps it for the whole method.
        this.nextSlot = method.maxLocals + 1;
    }

    void charge(List<Term> terms) {
        if (call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals(Member.CONSTRUCTOR)) {
            park(Term.RECEIVER, Type.getObjectType(call.owner));
        }
        Type[] arguments = Type.getArgumentTypes(call.desc);
        for (int i = 0; i < arguments.length; i++) {
            park("$" + (i + 1), arguments[i]);
        }
        List<Local> inputs = List.copyOf(operands.values());
        InsnList before = new InsnList();
        for (ListIterator<Local> back = inputs.listIterator(inputs.size()); back.hasPrevious();) {
            before.add(back.previous().store());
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
