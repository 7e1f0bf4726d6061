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
import java.util.Set;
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
            Optional<Overloads.Choice> choice = Overloads.choose(asked, submitted);
            if (choice.isEmpty()) {
                complaints.add(complaint(asked, submitted));
            } else if (!linksAsItIs(choice.get().member(), asked, submitted)) {
                adapters.add(new Adapter(submitted.getName(), asked.getModifiers(), linkName(asked),
                        targetOf(choice.get(), submitted)));
            }
        }
        if (!complaints.isEmpty()) {
            throw new Failure(Verdict.MISSING, Translated.of(language -> complaints.stream()
                    .map(complaint -> complaint.in(language)).collect(Collectors.joining("\n"))));
        }
        return adapters;
    }

    /**
     * Adapters for those members of the reference that the submitted class has in another form, such as one that
     * returns {@code ArrayList} for {@code List}. A member that it lacks costs only the tests that use it.
     */
    public static List<Adapter> adaptersWherePossible(Class<?> reference, Class<?> submitted) {
        if (reference.isInterface() || submitted.isInterface()) {
            return List.of();
        }
        Set<String> present = Stream.<Executable[]>of(submitted.getMethods(), submitted.getDeclaredMethods(),
                submitted.getDeclaredConstructors()).flatMap(Arrays::stream).map(found -> linkName(found).toString())
                .collect(Collectors.toSet());
        return declared(reference)
                .filter(asked -> !Modifier.isPrivate(asked.getModifiers()) && !present.contains(linkName(asked) + ""))
                .flatMap(asked -> Overloads.choose(asked, submitted).map(choice -> new Adapter(submitted.getName(),
                        asked.getModifiers(), linkName(asked), targetOf(choice, submitted))).stream())
                .toList();
    }

    private static boolean linksAsItIs(Executable found, Executable asked, Class<?> submitted) {
        return found.getDeclaringClass() == submitted && !submitted.isInterface()
                && Modifier.isStatic(found.getModifiers()) == Modifier.isStatic(asked.getModifiers())
                && linkName(found).equals(linkName(asked));
    }

    private static Adapter.Target targetOf(Overloads.Choice choice, Class<?> submitted) {
        Executable found = choice.member();
        Class<?> owner = Stream.concat(Stream.<Class<?>>ofNullable(submitted.getSuperclass()),
                        Arrays.stream(submitted.getInterfaces()))
                .filter(found.getDeclaringClass()::isAssignableFrom).findFirst().orElse(submitted);
        return new Adapter.Target(org.objectweb.asm.Type.getType(owner), owner.isInterface(),
                Modifier.isStatic(found.getModifiers()), linkName(found), choice.passing() == Overloads.Passing.PACKED);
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
