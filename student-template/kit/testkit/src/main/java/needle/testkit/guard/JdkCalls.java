package needle.testkit.guard;

import java.lang.reflect.Method;
import java.util.Set;
import needle.testkit.base.GraderFault;
import needle.testkit.guard.runtime.Meter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Applies the rule of each JDK member that a method names: a trap, a price or a double. */
final class JdkCalls {
    /** What a compiler links lambdas and switches over patterns with. */
    private static final Set<String> LINKERS =
            Set.of(MethodReferences.LAMBDA_FACTORY, "java/lang/runtime/SwitchBootstraps");

    private final String className;
    private final MethodNode method;

    private JdkCalls(String className, MethodNode method) {
        this.className = className;
        this.method = method;
    }

    /** The instructions are those that the student wrote, without the guard's own. */
    static void apply(String className, MethodNode method, AbstractInsnNode[] written, Resolver resolver) {
        JdkCalls calls = new JdkCalls(className, method);
        for (AbstractInsnNode at : written) {
            if (at instanceof MethodInsnNode call) {
                Member member = new Member(call.owner, call.name, call.desc);
                resolver.ruleFor(member).ifPresent(rule -> calls.rewrite(call, member, rule));
            } else if (at instanceof FieldInsnNode field) {
                Member member = new Member(field.owner, field.name, field.desc);
                resolver.ruleFor(member).ifPresent(rule -> calls.rewrite(field, member, rule));
            } else if (at instanceof InvokeDynamicInsnNode link && !LINKERS.contains(link.bsm.getOwner())) {
                calls.trap(at, new Member(link.bsm.getOwner(), link.bsm.getName(), link.desc), "reflection");
            }
        }
    }

    private void rewrite(MethodInsnNode call, Member member, Rule rule) {
        if (rule instanceof Rule.Closed closed) {
            trap(call, member, closed.reason());
        } else if (rule instanceof Rule.Allowed allowed) {
            if (!allowed.terms().isEmpty() || allowed.standIn()) {
                new PricedCall(method, call).charge(allowed);
            }
            if (allowed.standIn()) {
                replace(call, member);
            }
        }
    }

    /** Reading a field is free. A term that gives a value replaces what was read. */
    private void rewrite(FieldInsnNode field, Member member, Rule rule) {
        if (rule instanceof Rule.Closed closed) {
            trap(field, member, closed.reason());
        } else if (rule instanceof Rule.Allowed allowed) {
            allowed.terms().stream().filter(term -> term.givesValue() && term.needsResult())
                    .forEach(term -> method.instructions.insert(field, Code.of(Code.callTo(term.method()),
                            new TypeInsnNode(Opcodes.CHECKCAST, Type.getType(field.desc).getInternalName()))));
        }
    }

    private void replace(MethodInsnNode call, Member member) {
        boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
        Method standIn = Term.standInFor(member, isStatic)
                .orElseThrow(() -> new GraderFault("The allow-list lacks a stand-in for " + member + "."));
        if (standIn.getParameterCount() > member.parameterTypes().size() + (isStatic ? 0 : 1)) {
            method.instructions.insertBefore(call, new LdcInsnNode(Type.getObjectType(className)));
        }
        method.instructions.set(call, Code.callTo(standIn));
    }

    /** The instruction stays, so the stack frames hold, but the trap before it never returns. */
    private void trap(AbstractInsnNode at, Member member, String reason) {
        method.instructions.insertBefore(at, Code.of(new LdcInsnNode(member.toString()), new LdcInsnNode(reason),
                Code.callTo(Meter.class, "forbid", "(Ljava/lang/String;Ljava/lang/String;)V")));
    }
}
