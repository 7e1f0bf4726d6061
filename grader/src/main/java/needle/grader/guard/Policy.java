package needle.grader.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import needle.grader.course.Problem.ForbiddenCall;
import org.apache.commons.lang3.ClassUtils;
import org.objectweb.asm.Type;

/** The rule for each JDK member in one problem: its own forbidden calls first, then the allow-list. */
final class Policy {
    private final AllowList allowList;
    private final List<ForbiddenCall> forbidden;
    private final Map<Member, Optional<Rule>> known = new HashMap<>();

    Policy(AllowList allowList, List<ForbiddenCall> forbidden) {
        this.allowList = allowList;
        this.forbidden = forbidden;
    }

    /** The rule for a member that is reached through any of these JDK types. */
    Rule ruleFor(Member member, List<String> owners) {
        return owners.stream()
                .flatMap(owner -> known.computeIfAbsent(member.in(owner), this::lookUp).stream())
                .findFirst()
                .orElseGet(() -> new Rule.Closed(allowList.reasonFor(member.in(owners.get(0)))));
    }

    static boolean hasMethod(Member member) {
        return typesOf(member).stream().flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .anyMatch(method -> member.is(method.getName(), Type.getMethodDescriptor(method)));
    }

    private Optional<Rule> lookUp(Member member) {
        List<Class<?>> types = typesOf(member);
        for (ForbiddenCall call : forbidden) {
            if (types.stream().anyMatch(type -> type.getName().equals(call.owner()))
                    && MemberPattern.parse(call.member()).matches(member)) {
                return Optional.of(new Rule.Closed("problem"));
            }
        }
        return allowList.ruleFor(member, types);
    }

    /** Where a rule for the member may stand, the most specific first. */
    private static List<Class<?>> typesOf(Member member) {
        Class<?> owner;
        try {
            owner = member.owner().startsWith("[") ? Object.class
                    : Class.forName(member.owner().replace('/', '.'), false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException outsideThePlatform) {
            return List.of();
        }
        if (member.isConstructor()) {
            boolean plainException = Throwable.class.isAssignableFrom(owner)
                    && owner.getModule() == Object.class.getModule();
            return List.of(plainException ? Throwable.class : owner);
        }
        List<Class<?>> types = new ArrayList<>(List.of(owner));
        types.addAll(ClassUtils.getAllSuperclasses(owner));
        types.remove(Object.class);
        types.addAll(ClassUtils.getAllInterfaces(owner));
        types.add(Object.class);
        return types;
    }
}
