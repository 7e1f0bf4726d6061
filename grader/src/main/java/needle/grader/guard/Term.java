package needle.grader.guard;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.base.GraderFault;
import needle.grader.guard.runtime.Charges;
import needle.grader.guard.runtime.Filters;
import org.apache.commons.lang3.StringUtils;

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
        String name = StringUtils.substringBefore(text, '(');
        List<String> operands = List.of(StringUtils.split(StringUtils.substringBetween(text, "(", ")"), ", "));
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
