package needle.testkit.guard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * The paths through a method, and its loops. A loop is found by following the paths, not by the direction of a jump:
 * javac puts a loop's test at the top and the Eclipse compiler at the bottom, and both must cost the same.
 */
final class ControlFlow {
    private final Map<AbstractInsnNode, List<LabelNode>> handlersByStart = new HashMap<>();
    private final Map<LabelNode, List<AbstractInsnNode>> loops = new LinkedHashMap<>();
    private final List<AbstractInsnNode> order = new ArrayList<>();

    private record Visit(AbstractInsnNode at, Iterator<AbstractInsnNode> successors) {
    }

    ControlFlow(MethodNode method) {
        method.tryCatchBlocks.forEach(
                block -> handlersByStart.computeIfAbsent(block.start, start -> new ArrayList<>()).add(block.handler));
        InsnList code = method.instructions;
        boolean[] seen = new boolean[code.size()];
        boolean[] finished = new boolean[code.size()];
        Deque<Visit> path = new ArrayDeque<>(List.of(visit(code.getFirst())));
        seen[0] = true;
        while (!path.isEmpty()) {
            Visit last = path.peek();
            AbstractInsnNode next = last.successors.hasNext() ? last.successors.next() : null;
            if (next == null) {
                finished[code.indexOf(path.pop().at)] = true;
                order.add(last.at);
            } else if (!seen[code.indexOf(next)]) {
                seen[code.indexOf(next)] = true;
                path.push(visit(next));
            } else if (!finished[code.indexOf(next)] && successors(last.at).contains(next)) {
                loops.computeIfAbsent((LabelNode) next, head -> new ArrayList<>()).add(last.at);
            }
        }
        Collections.reverse(order);
    }

    /** The head of each loop, with the instructions that end a pass by going back to it. */
    Map<LabelNode, List<AbstractInsnNode>> loops() {
        return loops;
    }

    /** All that can be reached, each after whatever leads to it within one pass. */
    List<AbstractInsnNode> order() {
        return order;
    }

    /** What may run next, unless something is thrown. */
    static List<AbstractInsnNode> successors(AbstractInsnNode at) {
        List<AbstractInsnNode> next = new ArrayList<>(2);
        if (at instanceof JumpInsnNode jump) {
            next.add(jump.label);
        } else if (at instanceof TableSwitchInsnNode table) {
            next.addAll(table.labels);
            next.add(table.dflt);
        } else if (at instanceof LookupSwitchInsnNode lookup) {
            next.addAll(lookup.labels);
            next.add(lookup.dflt);
        }
        if (fallsThrough(at) && at.getNext() != null) {
            next.add(at.getNext());
        }
        return next;
    }

    static boolean fallsThrough(AbstractInsnNode at) {
        int opcode = at.getOpcode();
        return opcode != Opcodes.ATHROW && (opcode < Opcodes.GOTO || opcode > Opcodes.RETURN);
    }

    static void redirect(AbstractInsnNode at, LabelNode from, LabelNode to) {
        if (at instanceof JumpInsnNode jump && jump.label == from) {
            jump.label = to;
        } else if (at instanceof TableSwitchInsnNode table) {
            Collections.replaceAll(table.labels, from, to);
            table.dflt = table.dflt == from ? to : table.dflt;
        } else if (at instanceof LookupSwitchInsnNode lookup) {
            Collections.replaceAll(lookup.labels, from, to);
            lookup.dflt = lookup.dflt == from ? to : lookup.dflt;
        }
    }

    private Visit visit(AbstractInsnNode at) {
        List<AbstractInsnNode> next = successors(at);
        if (at instanceof LabelNode) {
            next.addAll(handlersByStart.getOrDefault(at, List.of()));
        }
        return new Visit(at, next.iterator());
    }
}
