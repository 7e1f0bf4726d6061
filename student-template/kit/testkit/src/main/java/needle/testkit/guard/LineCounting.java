package needle.testkit.guard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import needle.judge.SourceLine;
import needle.testkit.guard.runtime.LineSteps;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A copy of guarded classes that tells {@link LineSteps} where it is. Every step is charged in some call, so the line
 * is named before each call. The copy is slower, and takes the same steps.
 */
public final class LineCounting {
    private final List<SourceLine> lines = new ArrayList<>();
    private final Map<SourceLine, Integer> numbers = new HashMap<>();
    private final SubmissionLoader loader;

    /** Throws ASM's {@link IndexOutOfBoundsException} if a method has no room left. */
    public LineCounting(SubmissionLoader guarded) {
        loader = guarded.rewritten(this::rewrite);
    }

    public SubmissionLoader loader() {
        return loader;
    }

    /** The lines, by their numbers in {@link LineSteps}. */
    public List<SourceLine> lines() {
        return lines;
    }

    private byte[] rewrite(byte[] guarded) {
        ClassNode type = new ClassNode();
        new ClassReader(guarded).accept(type, ClassReader.EXPAND_FRAMES);
        for (MethodNode method : type.methods) {
            int line = 0;
            for (AbstractInsnNode at : method.instructions.toArray()) {
                if (at instanceof LineNumberNode number) {
                    line = number.line;
                } else if (at instanceof MethodInsnNode && line > 0) {
                    method.instructions.insertBefore(at, Code.of(
                            new LdcInsnNode(numberOf(new SourceLine(type.sourceFile, line))),
                            Code.callTo(LineSteps.class, "reach", "(I)V")));
                }
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private int numberOf(SourceLine line) {
        return numbers.computeIfAbsent(line, unknown -> {
            lines.add(unknown);
            return lines.size() - 1;
        });
    }
}
