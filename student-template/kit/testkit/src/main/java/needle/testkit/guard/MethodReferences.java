package needle.testkit.guard;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns each reference to a JDK method into the lambda it stands for, so that the call is guarded like any other. */
final class MethodReferences {
    static final String LAMBDA_FACTORY = "java/lang/invoke/LambdaMetafactory";

    private static final int TARGET_ARGUMENT = 1;

    private MethodReferences() {
    }

    static void expand(ClassNode type, Resolver resolver) {
        for (MethodNode method : List.copyOf(type.methods)) {
            int line = 1;
            for (AbstractInsnNode at : method.instructions) {
                if (at instanceof LineNumberNode number) {
                    line = number.line;
                } else if (at instanceof InvokeDynamicInsnNode link && link.bsm.getOwner().equals(LAMBDA_FACTORY)
                        && link.bsmArgs[TARGET_ARGUMENT] instanceof Handle target
                        && resolver.ruleFor(new Member(target.getOwner(), target.getName(), target.getDesc()))
                                .isPresent()) {
                    MethodNode lambda = lambdaFor(target, link, "lambda$reference-" + type.methods.size(), line);
                    type.methods.add(lambda);
                    link.bsmArgs[TARGET_ARGUMENT] = new Handle(Opcodes.H_INVOKESTATIC, type.name, lambda.name,
                            lambda.desc, (type.access & Opcodes.ACC_INTERFACE) != 0);
                }
            }
        }
    }

    private static MethodNode lambdaFor(Handle target, InvokeDynamicInsnNode link, String name, int line) {
        Type owner = Type.getObjectType(target.getOwner());
        int opcode = switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> Opcodes.INVOKEVIRTUAL;
        };
        boolean constructs = opcode == Opcodes.INVOKESPECIAL;
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (opcode != Opcodes.INVOKESTATIC && !constructs) {
            // A captured receiver must have exactly the type with which it was captured.
            Type[] captured = Type.getArgumentTypes(link.desc);
            parameters.add(0, captured.length > 0 ? captured[0] : owner);
        }
        String descriptor = Type.getMethodDescriptor(constructs ? owner : Type.getReturnType(target.getDesc()),
                parameters.toArray(Type[]::new));
        MethodNode lambda = new MethodNode(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                name, descriptor, null, null);
        GeneratorAdapter code = new GeneratorAdapter(lambda, lambda.access, name, descriptor);
        code.visitLineNumber(line, code.mark());
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        }
        code.loadArgs();
        code.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        code.returnValue();
        lambda.maxLocals = parameters.stream().mapToInt(Type::getSize).sum();
        return lambda;
    }
}
