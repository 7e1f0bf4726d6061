package needle.testkit.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import needle.testkit.guard.runtime.StandIns;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Type;

/** The list is data, so no compiler checks it. A price that does not fit an overload would fail a right solution. */
class AllowListTest {
    private final AllowList allowList = new AllowList();
    private final Policy policy = new Policy(allowList, List.of());

    @Test
    void everyEntryNamesSomethingInTheJdk() throws ClassNotFoundException {
        List<String> unknown = new ArrayList<>();
        for (var listed : allowList.entriesByClass().entrySet()) {
            Class<?> type = Class.forName(listed.getKey());
            listed.getValue().stream().filter(entry -> !entry.pattern().picksSomethingIn(type))
                    .forEach(entry -> unknown.add(listed.getKey() + " " + entry.pattern()));
        }
        assertEquals(List.of(), unknown);
    }

    @Test
    void everyRuleFitsEveryOverloadThatItAppliesTo() throws ClassNotFoundException {
        List<String> misfits = new ArrayList<>();
        for (String name : allowList.entriesByClass().keySet()) {
            Class<?> type = Class.forName(name);
            Stream.<Executable[]>of(type.getMethods(), type.getConstructors()).flatMap(Stream::of)
                    .filter(target -> !target.isSynthetic() && !fits(ruleFor(type, target), target))
                    .forEach(target -> misfits.add(name + ": " + target));
        }
        assertEquals(List.of(), misfits);
    }

    @Test
    void aMistypedBanIsRecognised() {
        assertTrue(Guard.exists(new ForbiddenCall("java.lang.String", "indexOf(String)")));
        assertFalse(Guard.exists(new ForbiddenCall("java.lang.String", "indexOf(List)")));
        assertFalse(Guard.exists(new ForbiddenCall("String", "indexOf")));
    }

    private Rule ruleFor(Class<?> type, Executable target) {
        Member member = target instanceof Method method
                ? new Member(Type.getInternalName(type), method.getName(), Type.getMethodDescriptor(method))
                : new Member(Type.getInternalName(type), Member.CONSTRUCTOR,
                        Type.getConstructorDescriptor((Constructor<?>) target));
        return policy.ruleFor(member, List.of(member.owner()));
    }

    private static boolean fits(Rule rule, Executable target) {
        if (rule instanceof Rule.StandIn) {
            List<Class<?>> parameters = new ArrayList<>(List.of(target.getParameterTypes()));
            if (!Modifier.isStatic(target.getModifiers())) {
                parameters.add(0, target.getDeclaringClass());
            }
            return MethodUtils.getAccessibleMethod(StandIns.class, target.getName(),
                    parameters.toArray(Class<?>[]::new)) != null;
        }
        return !(rule instanceof Rule.Allowed allowed) || allowed.terms().stream().allMatch(term -> fits(term, target));
    }

    private static boolean fits(Term term, Executable target) {
        for (int i = 0; i < term.operands().size(); i++) {
            Class<?> type = typeOf(term.operands().get(i), target);
            boolean number = type == int.class || type == long.class;
            if (term.method().getParameterTypes()[i] == long.class ? !number : type.isPrimitive()) {
                return false;
            }
        }
        return true;
    }

    /** An operand that the call does not have is void. */
    private static Class<?> typeOf(String operand, Executable target) {
        if (operand.equals(Term.RECEIVER)) {
            return target instanceof Method && !Modifier.isStatic(target.getModifiers()) ? Object.class : void.class;
        } else if (operand.equals(Term.RESULT)) {
            return target instanceof Method method ? method.getReturnType() : void.class;
        } else if (operand.startsWith("$")) {
            int index = Integer.parseInt(operand.substring(1)) - 1;
            return index < target.getParameterCount() ? target.getParameterTypes()[index] : void.class;
        }
        return long.class;
    }
}
