package needle.testkit.guard;

import java.util.ArrayList;
import java.util.HashSet;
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
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes a method pay for its entry, its backward jumps and what it allocates.
 *
 * <p>javac puts a handler after the code it covers, so every loop has a backward jump, and code that swallows a stop
 * can only move forward. Nothing is inserted in {@code finally} and {@code synchronized} handlers, which cover
 * themselves, nor just before a {@code new}, whose label the stack frames use.
 */
final class StepCounting {
    /** With this a step allocates about 8 bytes at most, so an endless loop runs out of steps before the heap does. */
    private static final long STEPS_PER_OBJECT = 4;

    private final MethodNode method;
    private final int depthSlot;

    private StepCounting(MethodNode method) {
        this.method = method;
        this.depthSlot = method.maxLocals++;
    }

    static void apply(MethodNode method) {
        new StepCounting(method).instrument();
    }

    private void instrument() {
        InsnList code = method.instructions;
        Set<LabelNode> passed = new HashSet<>();
        for (AbstractInsnNode at : code.toArray()) {
            int opcode = at.getOpcode();
            if (at instanceof LabelNode label) {
                passed.add(label);
            } else if (at instanceof FrameNode frame) {
                keepDepthIn(frame);
            } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                code.insertBefore(at, Code.of(loadDepth(), Code.callTo(Meter.class, "leave", "(I)V")));
            } else if (opcode == Opcodes.NEW) {
                code.insert(at, Code.of(new LdcInsnNode(STEPS_PER_OBJECT), Code.callTo(Meter.class, "charge", "(J)V")));
            } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
                code.insertBefore(at, Code.of(new InsnNode(Opcodes.DUP), new InsnNode(Opcodes.I2L),
                        new LdcInsnNode(elementBytes(at)), Code.callTo(Meter.class, "allocate", "(JI)V")));
            } else if (at instanceof MultiANewArrayInsnNode grid) {
                code.insertBefore(at, chargeGrid(grid.dims));
            } else if (jumpsTo(at, passed)) {
                code.insertBefore(at, Code.callTo(Meter.class, "tick", "()V"));
            }
        }
        method.tryCatchBlocks.stream().filter(block -> block.type != null).map(block -> block.handler).distinct()
                .forEach(this::noteCatch);
        code.insert(entry());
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
        entry.add(Code.of(Code.callTo(Meter.class, "enter", "()I"), new VarInsnNode(Opcodes.ISTORE, depthSlot)));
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
        code.add(Code.callTo(Charges.class, "grid", "([I)V"));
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

    private static boolean jumpsTo(AbstractInsnNode at, Set<LabelNode> labels) {
        if (at instanceof TableSwitchInsnNode table) {
            return labels.contains(table.dflt) || table.labels.stream().anyMatch(labels::contains);
        } else if (at instanceof LookupSwitchInsnNode lookup) {
            return labels.contains(lookup.dflt) || lookup.labels.stream().anyMatch(labels::contains);
        }
        return at instanceof JumpInsnNode jump && labels.contains(jump.label);
    }
}
