package needle.testkit.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import needle.testkit.guard.runtime.Charges;
import needle.testkit.guard.runtime.Meter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes a method pay for its entry, its {@link Passes}, what it allocates and what it catches. Nothing is inserted
 * where a {@code finally} or {@code synchronized} handler covers itself, nor just before a {@code new}, whose label the
 * stack frames use.
 */
final class StepCounting {
    /** With this a step allocates about 8 bytes at most, so an endless loop runs out of steps before the heap does. */
    private static final long STEPS_PER_OBJECT = 4;

    /** A call of these that passes only numbers cannot lead back into the student's code. */
    private static final Set<String> SELF_CONTAINED = Set.of("java/lang/String", "java/lang/Math",
            "java/lang/Character", "java/lang/Integer", "java/lang/Long");

    private final MethodNode method;
    private final int depthSlot;
    private final boolean tracksDepth;

    private StepCounting(MethodNode method) {
        this.method = method;
        this.depthSlot = method.maxLocals++;
        this.tracksDepth = !method.tryCatchBlocks.isEmpty()
                || Arrays.stream(method.instructions.toArray()).anyMatch(StepCounting::mayRecurse);
    }

    static void apply(MethodNode method) {
        new StepCounting(method).instrument();
    }

    private void instrument() {
        InsnList code = method.instructions;
        Passes.charge(method);
        for (AbstractInsnNode at : code.toArray()) {
            int opcode = at.getOpcode();
            if (tracksDepth && at instanceof FrameNode frame) {
                keepDepthIn(frame);
            } else if (tracksDepth && opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                code.insertBefore(at, Code.of(loadDepth(), Code.callTo(Meter.class, "leave", "(I)V")));
            } else if (opcode == Opcodes.NEW) {
                code.insert(at, Code.of(new LdcInsnNode(STEPS_PER_OBJECT), Code.callTo(Meter.class, "charge", "(J)V")));
            } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
                code.insertBefore(at, Code.of(new InsnNode(Opcodes.DUP), new InsnNode(Opcodes.I2L),
                        new LdcInsnNode(elementBytes(at)), Code.callTo(Meter.class, "allocate", "(JI)V")));
            } else if (at instanceof MultiANewArrayInsnNode grid) {
                code.insertBefore(at, chargeGrid(grid.dims));
            }
        }
        method.tryCatchBlocks.stream().filter(block -> block.type != null).map(block -> block.handler).distinct()
                .forEach(this::noteCatch);
        method.tryCatchBlocks.stream().filter(block -> block.type == null).map(block -> block.handler).distinct()
                .forEach(this::noteFinally);
        code.insert(entry());
    }

    private static boolean mayRecurse(AbstractInsnNode at) {
        return at instanceof InvokeDynamicInsnNode || at instanceof MethodInsnNode call
                && !(SELF_CONTAINED.contains(call.owner) && call.desc.lastIndexOf('L', call.desc.indexOf(')')) < 0);
    }

    private InsnList entry() {
        InsnList entry = new InsnList();
        for (AbstractInsnNode at : method.instructions) {
            if (at instanceof LineNumberNode first) {
                LabelNode start = new LabelNode();
                entry.add(Code.of(start, new LineNumberNode(first.line, start)));
                break;
            }
        }
        entry.add(tracksDepth
                ? Code.of(Code.callTo(Meter.class, "enter", "()I"), new VarInsnNode(Opcodes.ISTORE, depthSlot))
                : Code.of(Code.callTo(Meter.class, "tick", "()V")));
        return entry;
    }

    private void noteCatch(LabelNode handler) {
        AbstractInsnNode first = handler;
        while (first.getOpcode() < 0) {
            first = first.getNext();
        }
        method.instructions.insertBefore(first, Code.of(new InsnNode(Opcodes.DUP), loadDepth(),
                Code.callTo(Meter.class, "caught", "(Ljava/lang/Throwable;I)V")));
    }

    private void noteFinally(LabelNode handler) {
        InsnList code = method.instructions;
        AbstractInsnNode first = handler;
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            if (block.handler == handler && code.indexOf(block.end) > code.indexOf(first)
                    && code.indexOf(block.start) <= code.indexOf(handler)) {
                first = block.end;
            }
        }
        while (first.getOpcode() < 0) {
            first = first.getNext();
        }
        InsnList note = Code.of(loadDepth(), Code.callTo(Meter.class, "unwound", "(I)V"));
        if (first.getOpcode() == Opcodes.NEW) {
            code.insert(first, note);
        } else {
            code.insertBefore(first, note);
        }
    }

    private void keepDepthIn(FrameNode frame) {
        List<Object> locals = new ArrayList<>(frame.local);
        int slots = locals.stream().mapToInt(type -> Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1)
                .sum();
        for (; slots < depthSlot; slots++) {
            locals.add(Opcodes.TOP);
        }
        locals.add(Opcodes.INTEGER);
        frame.local = locals;
    }

    /** Takes the dimensions off the stack, hands them over as an array, and puts them back. */
    private InsnList chargeGrid(int dimensions) {
        InsnList code = new InsnList();
        for (int i = dimensions - 1; i >= 0; i--) {
            code.add(new VarInsnNode(Opcodes.ISTORE, method.maxLocals + i));
        }
        code.add(Code.of(new LdcInsnNode(dimensions), new IntInsnNode(Opcodes.NEWARRAY, Opcodes.T_INT)));
        for (int i = 0; i < dimensions; i++) {
            code.add(Code.of(new InsnNode(Opcodes.DUP), new LdcInsnNode(i),
                    new VarInsnNode(Opcodes.ILOAD, method.maxLocals + i), new InsnNode(Opcodes.IASTORE)));
        }
        code.add(Code.callTo(Charges.class, "grid", "(Ljava/lang/Object;)V"));
        for (int i = 0; i < dimensions; i++) {
            code.add(new VarInsnNode(Opcodes.ILOAD, method.maxLocals + i));
        }
        return code;
    }

    private VarInsnNode loadDepth() {
        return new VarInsnNode(Opcodes.ILOAD, depthSlot);
    }

    private static int elementBytes(AbstractInsnNode allocation) {
        return switch (allocation instanceof IntInsnNode primitive ? primitive.operand : Opcodes.T_INT) {
            case Opcodes.T_BOOLEAN, Opcodes.T_BYTE -> Byte.BYTES;
            case Opcodes.T_CHAR, Opcodes.T_SHORT -> Short.BYTES;
            case Opcodes.T_LONG, Opcodes.T_DOUBLE -> Long.BYTES;
            default -> Integer.BYTES;
        };
    }
}
