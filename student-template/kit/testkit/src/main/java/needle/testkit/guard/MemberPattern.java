package needle.testkit.guard;

import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/**
 * Picks members of a class, in the allow-list and in a problem's forbidden calls. {@code *} is any method or field,
 * {@code new} any constructor, {@code sort} any overload, {@code sort/3} those with three parameters, and
 * {@code indexOf(String)} those whose parameters begin with these types.
 */
record MemberPattern(String name, int arity, List<String> leadingTypes) {
    private static final String ANY_NAME = "*";
    private static final int ANY_ARITY = -1;

    static MemberPattern parse(String text) {
        List<String> words = words(text);
        String name = words.get(0).equals("new") ? Member.CONSTRUCTOR : words.get(0);
        return text.contains("/") ? new MemberPattern(name, Integer.parseInt(words.get(words.size() - 1)), List.of())
                : new MemberPattern(name, ANY_ARITY, words.subList(1, words.size()));
    }

    /** The words of a pattern or a term. A regular expression would slow the start of a student's build. */
    static List<String> words(String text) {
        return Collections.list(new StringTokenizer(text, "(/), ")).stream().map(String.class::cast).toList();
    }

    boolean isWildcard() {
        return name.equals(ANY_NAME);
    }

    boolean matches(Member member) {
        if (isWildcard()) {
            return !member.isConstructor();
        }
        if (!name.equals(member.name())) {
            return false;
        }
        List<String> types = member.parameterTypes();
        return (arity == ANY_ARITY || arity == types.size()) && types.size() >= leadingTypes.size()
                && types.subList(0, leadingTypes.size()).equals(leadingTypes);
    }

    /** Whether it picks anything in the class at all. A pattern that does not is a typing mistake. */
    boolean picksSomethingIn(Class<?> type) {
        String owner = Type.getInternalName(type);
        return Stream.of(
                Stream.of(type.getMethods(), type.getDeclaredMethods()).flatMap(Stream::of)
                        .map(method -> new Member(owner, method.getName(), Type.getMethodDescriptor(method))),
                Stream.of(type.getDeclaredConstructors())
                        .map(made -> new Member(owner, Member.CONSTRUCTOR, Type.getConstructorDescriptor(made))),
                Stream.of(type.getDeclaredFields())
                        .map(field -> new Member(owner, field.getName(), Type.getDescriptor(field.getType()))))
                .flatMap(members -> members)
                .anyMatch(this::matches);
    }

    /** Of two patterns that match, the one with more of this wins. */
    int specificity() {
        return isWildcard() ? 0 : 1 + (arity == ANY_ARITY ? 0 : 1) + 2 * leadingTypes.size();
    }
}
