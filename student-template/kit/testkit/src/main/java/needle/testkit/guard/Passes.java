package needle.testkit.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import needle.testkit.guard.runtime.Meter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Charges a step for each pass of a loop, and one more wherever a path has run through a step's worth of operations
 * without any. So unrolling a loop does not make its work free.
 */
final class Passes {
    private static final int OPERATIONS_PER_STEP = 16;
    private static final int OPERATIONS_PER_SLOW_ONE = 4;
    /** Bounds a row of loops that each make no pass. */
    private static final int MOST_UNPAID_OPERATIONS = 3 * OPERATIONS_PER_STEP;

    /** Operations since the last step, and those of them that every pass of the latest loop repeats. */
    private record Unpaid(int all, int inPass) {
        static final Unpaid NONE = new Unpaid(0, 0);

        Unpaid max(Unpaid other) {
            return new Unpaid(Math.max(all, other.all), Math.max(inPass, other.inPass));
        }
    }

    private Passes() {
    }

    static void charge(MethodNode method) {
        ControlFlow flow = new ControlFlow(method);
        InsnList code = method.instructions;
        Unpaid[] before = new Unpaid[code.size()];
        Arrays.fill(before, Unpaid.NONE);
        List<AbstractInsnNode> charged = new ArrayList<>();
        for (AbstractInsnNode at : flow.order()) {
            Unpaid unpaid = before[code.indexOf(at)];
            int operations = operationsIn(at.getOpcode());
            if (at instanceof LabelNode && flow.loops().containsKey(at)) {
                unpaid = new Unpaid(unpaid.all, 0);
            } else if (unpaid.inPass + operations > OPERATIONS_PER_STEP
                    || unpaid.all + operations > MOST_UNPAID_OPERATIONS) {
                charged.add(at);
                unpaid = Unpaid.NONE;
            }
            Unpaid after = new Unpaid(unpaid.all + operations, unpaid.inPass + operations);
            for (AbstractInsnNode next : ControlFlow.successors(at)) {
                before[code.indexOf(next)] = after.max(before[code.indexOf(next)]);
            }
        }
        charged.forEach(at -> code.insertBefore(at, tick()));
        flow.loops().forEach((head, ends) -> chargePass(method, head, ends));
    }

    /** Loads, stores, constants and casts are not counted: compilers differ in them, and they take almost no time. */
    private static int operationsIn(int opcode) {
        if (opcode == Opcodes.FREM || opcode == Opcodes.DREM) {
            return OPERATIONS_PER_STEP;
        } else if (opcode >= Opcodes.IDIV && opcode <= Opcodes.LREM
                || opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY || opcode == Opcodes.MONITORENTER) {
            return OPERATIONS_PER_SLOW_ONE;
        }
        return opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD
                || opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE
                || opcode >= Opcodes.IADD && opcode <= Opcodes.IINC
                || opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ACMPNE
                || opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.INVOKEDYNAMIC
                || opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH
                || opcode == Opcodes.IFNULL || opcode == Opcodes.IFNONNULL ? 1 : 0;
    }

    /**
     * Sends each way back through a step that stands just before the head. No try block that begins or ends there
     * covers it, so a handler inside the loop cannot swallow the stop.
     */
    private static void chargePass(MethodNode method, LabelNode head, List<AbstractInsnNode> ends) {
        AbstractInsnNode previous = head.getPrevious();
        LabelNode outside = new LabelNode();
        LabelNode again = new LabelNode();
        InsnList code = Code.of(outside);
        if (previous == null || ControlFlow.fallsThrough(previous) && !ends.contains(previous)) {
            code.add(new JumpInsnNode(Opcodes.GOTO, head));
        }
        code.add(Code.of(again, new LineNumberNode(lineOf(head), again)));
        AbstractInsnNode at = head;
        while (!(at instanceof FrameNode frame)) {
            at = at.getNext();
        }
        code.add(new FrameNode(Opcodes.F_NEW, frame.local.size(), frame.local.toArray(), frame.stack.size(),
                frame.stack.toArray()));
        code.add(tick());
        method.instructions.insertBefore(head, code);
        ends.forEach(end -> ControlFlow.redirect(end, head, again));
        TryCatchBlockNode outermost = null;
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            block.end = block.end == head ? outside : block.end;
            outermost = block.start == head ? block : outermost;
        }
        // The JIT compiles no method in which something can be thrown past the release of a lock.
        if (outermost != null && previous != null && previous.getOpcode() == Opcodes.MONITORENTER) {
            outermost.start = outside;
        }
    }

    private static int lineOf(LabelNode head) {
        for (AbstractInsnNode at = head.getNext(); at != null; at = at.getPrevious()) {
            if (at instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 1;
    }

    private static AbstractInsnNode tick() {
        return Code.callTo(Meter.class, "tick", "()V");
    }
}
