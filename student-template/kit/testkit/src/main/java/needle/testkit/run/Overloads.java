package needle.testkit.run;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the member of a student's class that javac would pick for a call that was written against the reference. */
final class Overloads {
    private static final List<Class<?>> WIDENING =
            List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

    /** The ways to pass arguments, in the order in which javac tries them. */
    enum Passing {
        AS_THEY_ARE, BOXED, PACKED
    }

    record Choice(Executable member, Passing passing) {
    }

    private Overloads() {
    }

    static Optional<Choice> choose(Executable asked, Class<?> submitted) {
        boolean isAbstract = Modifier.isAbstract(submitted.getModifiers());
        List<Executable> namesakes = Stream.<Executable[]>of(submitted.getMethods(), submitted.getConstructors())
                .flatMap(Arrays::stream)
                .filter(found -> found.getName().equals(asked.getName()) && (found instanceof Method || !isAbstract))
                .filter(found -> Modifier.isStatic(found.getModifiers()) || !Modifier.isStatic(asked.getModifiers()))
                .filter(found -> givesResult(found, asked))
                .sorted(Comparator.comparing(Executable::toString))
                .toList();
        for (Passing passing : Passing.values()) {
            List<Executable> fitting =
                    namesakes.stream().filter(found -> takes(found, asked.getParameterTypes(), passing)).toList();
            // The most specific is the one whose arguments most of the others could take too.
            Optional<Executable> best = fitting.stream().max(Comparator.comparingLong(found -> fitting.stream()
                    .filter(other -> takes(other, found.getParameterTypes(), Passing.AS_THEY_ARE)).count()));
            if (best.isPresent()) {
                return Optional.of(new Choice(best.get(), passing));
            }
        }
        return Optional.empty();
    }

    private static boolean givesResult(Executable found, Executable asked) {
        if (!(found instanceof Method giving && asked instanceof Method wanted)
                || wanted.getReturnType() == void.class) {
            return true;
        }
        boolean inferred = giving.getGenericReturnType() instanceof TypeVariable
                && giving.getReturnType().isAssignableFrom(boxed(wanted.getReturnType()));
        return inferred || giving.getReturnType() != void.class
                && accepts(wanted.getReturnType(), giving.getReturnType(), Passing.BOXED);
    }

    private static boolean takes(Executable found, Class<?>[] arguments, Passing passing) {
        Class<?>[] parameters = found.getParameterTypes();
        boolean packed = passing == Passing.PACKED;
        int plain = packed ? parameters.length - 1 : parameters.length;
        return (packed ? found.isVarArgs() && arguments.length >= plain : arguments.length == plain)
                && IntStream.range(0, arguments.length).allMatch(i -> accepts(
                        i < plain ? parameters[i] : parameters[plain].getComponentType(), arguments[i], passing));
    }

    /** The reference and the student each have their own class of the problem's name. */
    private static boolean accepts(Class<?> variable, Class<?> value, Passing passing) {
        if (variable.isAssignableFrom(value) || variable.getName().equals(value.getName())) {
            return true;
        } else if (variable.isPrimitive() && value.isPrimitive()) {
            int rank = WIDENING.indexOf(value == char.class ? short.class : value);
            return rank >= 0 && WIDENING.indexOf(variable) > rank;
        } else if (passing == Passing.AS_THEY_ARE || variable.isPrimitive() == value.isPrimitive()) {
            return false;
        }
        return accepts(variable, value.isPrimitive() ? boxed(value) : unboxed(value), Passing.AS_THEY_ARE);
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    private static Class<?> unboxed(Class<?> type) {
        return MethodType.methodType(type).unwrap().returnType();
    }
}
