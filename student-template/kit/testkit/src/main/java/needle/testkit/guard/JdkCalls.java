package needle.testkit.guard;

import java.util.Set;
import needle.testkit.guard.runtime.Meter;
import needle.testkit.guard.runtime.StandIns;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Applies the rule of each JDK member that a method names: a trap, a price or a double. */
final class JdkCalls {
    /** What javac links lambdas and the methods of records with. */
    private static final Set<String> LINKERS =
            Set.of(MethodReferences.LAMBDA_FACTORY, "java/lang/runtime/ObjectMethods");

    private final MethodNode method;

    private JdkCalls(MethodNode method) {
        this.method = method;
    }

    static void apply(MethodNode method, AbstractInsnNode[] written, Resolver resolver) {
        JdkCalls calls = new JdkCalls(method);
        for (AbstractInsnNode at : written) {
            if (at instanceof MethodInsnNode call) {
                Member member = new Member(call.owner, call.name, call.desc);
                resolver.ruleFor(member).ifPresent(rule -> calls.rewrite(call, member, rule));
            } else if (at instanceof FieldInsnNode field) {
                Member member = new Member(field.owner, field.name, field.desc);
                if (resolver.ruleFor(member).orElse(Rule.FREE) instanceof Rule.Closed closed) {
                    calls.trap(at, member, closed.reason());
                }
            } else if (at instanceof InvokeDynamicInsnNode link && !LINKERS.contains(link.bsm.getOwner())) {
                calls.trap(at, new Member(link.bsm.getOwner(), link.bsm.getName(), link.desc), "reflection");
            }
        }
    }

    private void rewrite(MethodInsnNode call, Member member, Rule rule) {
        if (rule instanceof Rule.Closed closed) {
            trap(call, member, closed.reason());
        } else if (rule instanceof Rule.Allowed allowed && !allowed.terms().isEmpty()) {
            new PricedCall(method, call).charge(allowed.terms());
        } else if (rule instanceof Rule.StandIn standIn) {
            String receiver = call.getOpcode() == Opcodes.INVOKESTATIC ? ""
                    : Type.getObjectType(standIn.receiver()).getDescriptor();
            method.instructions.set(call,
                    Code.callTo(StandIns.class, call.name, "(" + receiver + call.desc.substring(1)));
        } else if (rule instanceof Rule.Seeded) {
            method.instructions.insertBefore(call, Code.callTo(StandIns.class, "nextSeed", "()J"));
            call.desc = "(J)V";
        }
    }

    /** The instruction stays, so the stack frames hold, but the trap before it never returns. */
    private void trap(AbstractInsnNode at, Member member, String reason) {
        method.instructions.insertBefore(at, Code.of(new LdcInsnNode(member.toString()), new LdcInsnNode(reason),
                Code.callTo(Meter.class, "forbid", "(Ljava/lang/String;Ljava/lang/String;)V")));
    }
}
