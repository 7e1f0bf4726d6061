package needle.testkit.guard;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Runs the audited calls without the guard, and prints the work that each does inside the JDK: one unit for each method
 * entry and backward jump, and for each eight elements of an array that is made or copied. It shares no code with the
 * guard.
 */
public final class JdkWorkAgent implements ClassFileTransformer {
    private static final String COUNTED =
            "(java\\.(util|math|nio|text|io)|jdk\\.internal\\.(util|icu)|sun\\.nio\\.cs)\\..*"
                    + "|java\\.lang\\.(String|AbstractStringBuilder|Char|Integer|Long).*";
    private static final String COUNTER = "needle/testkit/guard/JdkWork";

    private static Instrumentation jvm;

    public static void premain(String options, Instrumentation instrumentation) {
        jvm = instrumentation;
    }

    /** The arguments are the folder of the calls' classes, the number of calls, and the sizes. */
    public static void main(String[] arguments) throws Exception {
        ClassLoader loader = new URLClassLoader(new URL[] {Path.of(arguments[0]).toUri().toURL()});
        int[] sizes = Arrays.stream(arguments).skip(2).mapToInt(Integer::parseInt).toArray();
        // The first round loads and links all that the calls need.
        count(loader, Integer.parseInt(arguments[1]), sizes);
        JdkWorkAgent agent = new JdkWorkAgent();
        Class<?>[] counted = Arrays.stream(jvm.getAllLoadedClasses())
                .filter(type -> jvm.isModifiableClass(type) && type.getName().matches(COUNTED)).toArray(Class[]::new);
        jvm.addTransformer(agent, true);
        jvm.retransformClasses(counted);
        jvm.removeTransformer(agent);
        count(loader, Integer.parseInt(arguments[1]), sizes);
        System.out.print(count(loader, Integer.parseInt(arguments[1]), sizes));
    }

    private static String count(ClassLoader loader, int calls, int[] sizes) throws ReflectiveOperationException {
        StringBuilder counts = new StringBuilder();
        for (int i = 0; i < calls; i++) {
            for (int size : sizes) {
                Runnable call = AuditedCalls.prepare(loader, i, size);
                long before = JdkWork.units();
                call.run();
                long units = JdkWork.units() - before;
                counts.append(units).append('\n');
            }
        }
        return counts.toString();
    }

    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> known, ProtectionDomain domain, byte[] bytes) {
        if (known == null) {
            return null;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(bytes).accept(new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String method, String type, String generic, String[] thrown) {
                return new Counting(super.visitMethod(access, method, type, generic, thrown));
            }
        }, 0);
        return writer.toByteArray();
    }

    private static final class Counting extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();

        Counting(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            super.visitMethodInsn(Opcodes.INVOKESTATIC, COUNTER, "unit", "()V", false);
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            if (passed.contains(target)) {
                super.visitMethodInsn(Opcodes.INVOKESTATIC, COUNTER, "unit", "()V", false);
            }
            super.visitJumpInsn(opcode, target);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean inInterface) {
            if (owner.equals("java/lang/System") && name.equals("arraycopy")) {
                countBlock();
            } else if (owner.startsWith("[") && name.equals("clone")) {
                super.visitInsn(Opcodes.DUP);
                super.visitInsn(Opcodes.ARRAYLENGTH);
                countBlock();
                super.visitInsn(Opcodes.POP);
            }
            super.visitMethodInsn(opcode, owner, name, type, inInterface);
        }

        @Override
        public void visitIntInsn(int opcode, int operand) {
            if (opcode == Opcodes.NEWARRAY) {
                countBlock();
            }
            super.visitIntInsn(opcode, operand);
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            if (opcode == Opcodes.ANEWARRAY) {
                countBlock();
            }
            super.visitTypeInsn(opcode, type);
        }

        private void countBlock() {
            super.visitInsn(Opcodes.DUP);
            super.visitMethodInsn(Opcodes.INVOKESTATIC, COUNTER, "block", "(I)V", false);
        }
    }
}
