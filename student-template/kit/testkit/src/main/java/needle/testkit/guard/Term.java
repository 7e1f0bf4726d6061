package needle.testkit.guard;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import needle.testkit.base.GraderFault;
import needle.testkit.guard.runtime.Arithmetic;
import needle.testkit.guard.runtime.Bans;
import needle.testkit.guard.runtime.Charges;
import needle.testkit.guard.runtime.Clocks;
import needle.testkit.guard.runtime.Comparisons;
import needle.testkit.guard.runtime.Containers;
import needle.testkit.guard.runtime.Contents;
import needle.testkit.guard.runtime.Identities;
import needle.testkit.guard.runtime.Inputs;
import needle.testkit.guard.runtime.Logs;
import needle.testkit.guard.runtime.Lookups;
import needle.testkit.guard.runtime.Orders;
import needle.testkit.guard.runtime.Regexes;
import needle.testkit.guard.runtime.StandIns;
import needle.testkit.guard.runtime.Streams;
import needle.testkit.guard.runtime.StringPool;
import needle.testkit.guard.runtime.Strings;
import needle.testkit.guard.runtime.SystemLogs;
import needle.testkit.guard.runtime.Traces;
import org.objectweb.asm.Type;

/**
 * One part of a price, such as {@code span($2, $3)}: a public method of the runtime package, and its operands. The head
 * of {@code allow-list.yaml} says what an operand can be.
 */
record Term(Method method, List<String> operands) {
    static final String RECEIVER = "this";
    static final String RESULT = "result";
    static final String ALL = "all";
    static final String CALL = "call";

    /** The commonest come first, since looking into a class loads all that its methods name. */
    private static final List<Class<?>> RUNTIME = List.of(Charges.class, Containers.class, Lookups.class,
            Comparisons.class, Contents.class, Strings.class, Identities.class, Orders.class, StandIns.class,
            Streams.class, Arithmetic.class, Bans.class, Regexes.class, Traces.class, StringPool.class, Clocks.class,
            Logs.class, SystemLogs.class, Inputs.class);

    static Term parse(String text) {
        List<String> words = MemberPattern.words(text);
        String name = words.get(0);
        List<String> operands = words.subList(1, words.size());
        return find(name, method -> method.getParameterCount() == operands.size() && Arrays
                .stream(method.getParameterTypes()).allMatch(type -> type == Object.class || type == long.class))
                .map(method -> new Term(method, operands))
                .orElseThrow(() -> new GraderFault("The allow-list has an unknown price: " + text));
    }

    /** The double of a JDK method. It takes any receiver first, and may take the calling class last. */
    static Optional<Method> standInFor(Member member, boolean isStatic) {
        String parameters = (isStatic ? "" : Type.getObjectType(member.owner()).getDescriptor())
                + member.descriptor().substring(1);
        List<String> descriptors = List.of("(" + parameters, "(" + parameters.replace(")", "Ljava/lang/Class;)"));
        return find(member.name(), method -> descriptors.contains(Type.getMethodDescriptor(method)));
    }

    boolean needsResult() {
        return operands.contains(RESULT);
    }

    boolean givesValue() {
        return method.getReturnType() != void.class;
    }

    boolean addsArgument() {
        return givesValue() && operands.isEmpty();
    }

    /** Its value has a type of its own, and so picks another overload of the call. */
    boolean changesType() {
        return method.getReturnType() != Object.class && !method.getReturnType().isPrimitive();
    }

    private static Optional<Method> find(String name, Predicate<Method> fits) {
        for (Class<?> type : RUNTIME) {
            for (Method method : type.getDeclaredMethods()) {
                if (method.getName().equals(name) && Modifier.isPublic(method.getModifiers()) && fits.test(method)) {
                    return Optional.of(method);
                }
            }
        }
        return Optional.empty();
    }
}
