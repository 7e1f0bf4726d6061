package needle.testkit.guard;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import needle.testkit.base.GraderFault;
import needle.testkit.guard.runtime.Charges;
import needle.testkit.guard.runtime.Filters;

/**
 * One part of a price, such as {@code span($2, $3)}: a method of {@link Charges} or {@link Filters}, and its operands,
 * each {@code this}, {@code result}, an argument counted from {@code $1}, or a number.
 */
record Term(Method method, List<String> operands) {
    static final String RECEIVER = "this";
    static final String RESULT = "result";

    private static final List<Method> KNOWN =
            Stream.of(Charges.class, Filters.class).flatMap(type -> Arrays.stream(type.getMethods())).toList();

    static Term parse(String text) {
        List<String> words = List.of(text.split("[(), ]+"));
        String name = words.get(0);
        List<String> operands = words.subList(1, words.size());
        return KNOWN.stream()
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == operands.size())
                .findFirst()
                .map(method -> new Term(method, operands))
                .orElseThrow(() -> new GraderFault("The allow-list has an unknown price: " + text));
    }

    boolean needsResult() {
        return operands.contains(RESULT);
    }

    boolean replacesLastOperand() {
        return method.getReturnType() != void.class;
    }
}
