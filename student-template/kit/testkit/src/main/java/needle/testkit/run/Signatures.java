package needle.testkit.run;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.judge.Failure;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.testkit.base.Names;
import needle.testkit.guard.Adapter;

/** Compares a student's class with the reference's public methods and constructors. No code of either runs. */
public final class Signatures {
    private static final int SHOWN_MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE | Modifier.STATIC;

    private Signatures() {
    }

    /** The public members, as their declarations begin in source. */
    public static List<String> of(Class<?> type) {
        return publicMembers(type).map(Signatures::describe).toList();
    }

    /**
     * The adapters that the suites need to link to the submitted class; usually none.
     *
     * @throws Failure if it lacks something that they call
     */
    public static List<Adapter> match(Class<?> reference, Class<?> submitted) {
        if (!Modifier.isPublic(submitted.getModifiers())) {
            throw new Failure(Verdict.MISSING,
                    ProblemRun.TEXTS.translated("signature.class", submitted.getSimpleName()));
        }
        List<Adapter> adapters = new ArrayList<>();
        List<Translated> complaints = new ArrayList<>();
        for (Executable asked : publicMembers(reference).toList()) {
            List<Executable> fitting = Stream.<Executable[]>of(submitted.getMethods(), submitted.getConstructors())
                    .flatMap(Arrays::stream).filter(found -> fits(found, asked)).toList();
            if (fitting.isEmpty()) {
                complaints.add(complaint(asked, submitted));
            } else if (fitting.stream().noneMatch(found -> linkName(found).equals(linkName(asked)))) {
                Executable found = fitting.stream().min(Comparator.comparing(Signatures::describe)).orElseThrow();
                adapters.add(new Adapter(submitted.getName(), asked.getModifiers(), linkName(asked), linkName(found)));
            }
        }
        if (!complaints.isEmpty()) {
            throw new Failure(Verdict.MISSING, Translated.of(language -> complaints.stream()
                    .map(complaint -> complaint.in(language)).collect(Collectors.joining("\n"))));
        }
        return adapters;
    }

    private static boolean fits(Executable found, Executable asked) {
        return found.getName().equals(asked.getName())
                && Modifier.isStatic(found.getModifiers()) == Modifier.isStatic(asked.getModifiers())
                && found.getParameterCount() == asked.getParameterCount()
                && accepts(resultOf(asked), resultOf(found))
                && Stream.iterate(0, i -> i < found.getParameterCount(), i -> i + 1)
                        .allMatch(i -> accepts(found.getParameterTypes()[i], asked.getParameterTypes()[i]));
    }

    /** The reference and the student each have their own class of the problem's name. */
    private static boolean accepts(Class<?> variable, Class<?> value) {
        return variable.isAssignableFrom(value) || variable.getName().equals(value.getName());
    }

    private static Translated complaint(Executable asked, Class<?> submitted) {
        Optional<String> namesake = declared(submitted).filter(found -> found.getName().equals(asked.getName()))
                .findFirst().map(Signatures::describe);
        return ProblemRun.TEXTS.translated(namesake.isPresent() ? "signature.changed" : "signature.absent",
                submitted.getSimpleName(), describe(asked), namesake.orElse(""));
    }

    private static Stream<Executable> publicMembers(Class<?> type) {
        return declared(type).filter(member -> Modifier.isPublic(member.getModifiers()));
    }

    private static Stream<Executable> declared(Class<?> type) {
        return Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> !member.isSynthetic())
                .sorted(Comparator.comparing(Executable::getName).thenComparing(Executable::toString));
    }

    private static Class<?> resultOf(Executable member) {
        return member instanceof Method method ? method.getReturnType() : void.class;
    }

    private static org.objectweb.asm.commons.Method linkName(Executable member) {
        return member instanceof Method method ? org.objectweb.asm.commons.Method.getMethod(method)
                : org.objectweb.asm.commons.Method.getMethod((Constructor<?>) member);
    }

    private static String describe(Executable member) {
        String head = member instanceof Method method ? simple(method.getGenericReturnType()) + " " + method.getName()
                : Names.simple(member.getName());
        String parameters = Arrays.stream(member.getParameters())
                .map(parameter -> simple(parameter.getParameterizedType()) + " " + parameter.getName())
                .collect(Collectors.joining(", ", "(", ")"));
        return (Modifier.toString(member.getModifiers() & SHOWN_MODIFIERS) + " " + head + parameters).strip();
    }

    private static String simple(Type type) {
        return type.getTypeName().replaceAll("(\\w+\\.)+", "");
    }
}
