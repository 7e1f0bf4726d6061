package needle.testkit.guard;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** The rule for each JDK member in one problem: its own forbidden calls first, then the allow-list. */
final class Policy {
    private final AllowList allowList;
    private final List<ForbiddenCall> forbidden;
    /** The key is no record, since the JVM takes a while to link the first record's hashCode. */
    private final Map<List<String>, Optional<Rule>> known = new HashMap<>();

    Policy(AllowList allowList, List<ForbiddenCall> forbidden) {
        this.allowList = allowList;
        this.forbidden = forbidden;
    }

    /** The rule for a member that is reached through any of these JDK types. */
    Rule ruleFor(Member member, List<String> owners) {
        return owners.stream()
                .flatMap(owner -> known.computeIfAbsent(List.of(owner, member.name(), member.descriptor()),
                        key -> lookUp(member.in(owner))).stream())
                .findFirst()
                .orElseGet(() -> new Rule.Closed(allowList.reasonFor(member.in(owners.get(0)))));
    }

    static boolean hasMethod(Member member) {
        return typesOf(member).stream().flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .anyMatch(method -> member.is(method.getName(), Type.getMethodDescriptor(method)));
    }

    private Optional<Rule> lookUp(Member member) {
        List<Class<?>> types = typesOf(member);
        List<MemberPattern> bans = forbidden.stream()
                .filter(call -> types.stream().anyMatch(type -> type.getName().equals(call.owner())))
                .map(call -> MemberPattern.parse(call.member()))
                .filter(ban -> ban.matches(member))
                .toList();
        Optional<Rule> rule = allowList.allowed().ruleFor(member, types);
        if (bans.isEmpty()) {
            return rule;
        }
        // A member that is always harmless is still closed if the problem bans it by name.
        if (rule.orElse(null) instanceof Rule.Allowed price
                && allowList.harmless().ruleFor(member, types).orElse(null) instanceof Rule.Allowed check
                && (!check.terms().isEmpty() || bans.stream().allMatch(MemberPattern::isWildcard))) {
            return Optional.of(new Rule.Allowed(Stream.concat(check.terms().stream(), price.terms().stream()).toList(),
                    price.standIn()));
        }
        return Optional.of(new Rule.Closed("problem"));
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
        Set<Class<?>> types = new LinkedHashSet<>();
        for (Class<?> type = owner; type != null && type != Object.class; type = type.getSuperclass()) {
            types.add(type);
        }
        List.copyOf(types).forEach(type -> addInterfaces(type, types));
        types.add(Object.class);
        return List.copyOf(types);
    }

    private static void addInterfaces(Class<?> type, Set<Class<?>> types) {
        for (Class<?> parent : type.getInterfaces()) {
            if (types.add(parent)) {
                addInterfaces(parent, types);
            }
        }
    }
}
