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
 * straight stretch of code and so appear in no stack frame. The receiver and the result also stay on the stack: if one
 * is null, the JVM's message then names the student's variable or call.
 */
final class PricedCall {
    private final MethodNode method;
    private final MethodInsnNode call;
    private final Member member;
    private final Map<String, Local> operands = new LinkedHashMap<>();
    private int nextSlot;

    private record Local(Type type, int slot) {
        VarInsnNode load() {
            return new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot);
        }

        VarInsnNode store() {
            return new VarInsnNode(type.getOpcode(Opcodes.ISTORE), slot);
        }

        InsnList storeCopy() {
            return Code.of(new InsnNode(type.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP), store());
        }

        InsnList replaceTop() {
            return Code.of(new InsnNode(type.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP), load());
        }
    }

    PricedCall(MethodNode method, MethodInsnNode call) {
        this.method = method;
        this.call = call;
        this.member = new Member(call.owner, call.name, call.desc);
        this.nextSlot = method.maxLocals;
    }

    void charge(Rule.Allowed price) {
        boolean checksReceiver = price.standIn() && call.getOpcode() != Opcodes.INVOKESTATIC;
        List<Term> terms = price.terms().stream().flatMap(term -> spelledOut(term).stream()).toList();
        List<Term> after = terms.stream().filter(Term::needsResult).toList();
        boolean constructs = call.name.equals(Member.CONSTRUCTOR);
        List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
        // Most prices are constants, and need nothing parked.
        int parked = !checksReceiver && terms.stream().flatMap(term -> term.operands().stream())
                .allMatch(operand -> Character.isDigit(operand.charAt(0))) ? 0 : types.size();
        InsnList before = new InsnList();
        for (int i = 0; i < parked; i++) {
            before.insert(park("$" + (i + 1), types.get(i)).store());
        }
        if (checksReceiver) {
            before.add(Code.of(new InsnNode(Opcodes.DUP), new MethodInsnNode(Opcodes.INVOKEVIRTUAL,
                    "java/lang/Object", "getClass", "()Ljava/lang/Class;"), new InsnNode(Opcodes.POP)));
        }
        if (terms.stream().anyMatch(term -> term.operands().contains(Term.RECEIVER))) {
            before.add(park(Term.RECEIVER, Type.getObjectType(call.owner)).storeCopy());
        } else if (constructs && !after.isEmpty()) {
            before.add(new InsnNode(Opcodes.DUP));
        }
        terms.stream().filter(term -> !term.needsResult() && !term.addsArgument())
                .forEach(term -> before.add(run(term)));
        for (int i = 0; i < parked; i++) {
            Local argument = operands.get("$" + (i + 1));
            before.add(argument.load());
            types.set(i, argument.type);
        }
        terms.stream().filter(Term::addsArgument).forEach(term -> {
            before.add(Code.callTo(term.method()));
            types.add(Type.getReturnType(term.method()));
        });
        method.instructions.insertBefore(call, before);
        call.desc = Type.getMethodDescriptor(Type.getReturnType(call.desc), types.toArray(Type[]::new));

        if (!after.isEmpty()) {
            InsnList code = constructs ? Code.of(park(Term.RESULT, Type.getObjectType(call.owner)).store())
                    : park(Term.RESULT, Type.getReturnType(call.desc)).storeCopy();
            after.forEach(term -> code.add(run(term)));
            method.instructions.insert(call, code);
        }
    }

    /** A term on {@code all} becomes one for each object that the call takes or gives. */
    private List<Term> spelledOut(Term term) {
        int position = term.operands().indexOf(Term.ALL);
        if (position < 0) {
            return List.of(term);
        }
        List<String> names = new ArrayList<>();
        if (call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals(Member.CONSTRUCTOR) && !term.givesValue()) {
            names.add(Term.RECEIVER);
        }
        Type[] arguments = Type.getArgumentTypes(call.desc);
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].getSort() >= Type.ARRAY) {
                names.add("$" + (i + 1));
            }
        }
        if (Type.getReturnType(call.desc).getSort() >= Type.ARRAY) {
            names.add(Term.RESULT);
        }
        return names.stream().map(name -> new Term(term.method(),
                term.operands().stream().map(operand -> operand.equals(Term.ALL) ? name : operand).toList())).toList();
    }

    private Local park(String operand, Type type) {
        Local local = new Local(type, nextSlot);
        nextSlot += type.getSize();
        operands.put(operand, local);
        return local;
    }

    private InsnList run(Term term) {
        InsnList code = new InsnList();
        for (String operand : term.operands()) {
            Local local = operands.get(operand);
            if (local == null) {
                code.add(new LdcInsnNode(operand.equals(Term.CALL) ? member.toString() : Long.valueOf(operand)));
            } else {
                code.add(local.load());
                if (local.type.getSort() <= Type.INT) {
                    code.add(new InsnNode(Opcodes.I2L));
                }
            }
        }
        code.add(Code.callTo(term.method()));
        if (term.givesValue()) {
            String name = term.operands().get(term.operands().size() - 1);
            Local last = term.changesType() ? park(name, Type.getReturnType(term.method())) : operands.get(name);
            if (last.type.getSort() >= Type.ARRAY) {
                code.add(new TypeInsnNode(Opcodes.CHECKCAST, last.type.getInternalName()));
            }
            code.add(last.store());
            if (name.equals(Term.RECEIVER) || name.equals(Term.RESULT)) {
                code.add(last.replaceTop());
            }
        }
        return code;
    }
}
