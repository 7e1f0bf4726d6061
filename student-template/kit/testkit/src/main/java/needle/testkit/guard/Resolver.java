package needle.testkit.guard;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/** Finds out whose code a reference leads to. A student's class may inherit a closed method from the JDK. */
final class Resolver {
    private static final String OBJECT = "java/lang/Object";

    private final Map<String, ClassNode> own = new LinkedHashMap<>();
    private final Policy policy;

    /** The classes are the student's and the given types. */
    Resolver(List<ClassNode> classes, Policy policy) {
        classes.forEach(type -> own.put(type.name, type));
        this.policy = policy;
    }

    /** Empty if the member is the student's own, which meters itself. */
    Optional<Rule> ruleFor(Member member) {
        if (!own.containsKey(member.owner())) {
            return Optional.of(policy.ruleFor(member, List.of(member.owner())));
        }
        List<ClassNode> declaring = ownSupertypes(member.owner()).filter(type -> declares(type, member)).toList();
        if (declaring.isEmpty()) {
            return Optional.of(policy.ruleFor(member, jdkSupertypes(member.owner())));
        }
        if (!declaring.stream().allMatch(type -> Modifier.isInterface(type.access))) {
            return Optional.empty();
        }
        // A method of the student's interface may be implemented by a JDK class that the student extends.
        return own.values().stream()
                .filter(type -> ownSupertypes(type.name).anyMatch(each -> each.name.equals(member.owner())))
                .flatMap(type -> jdkClassImplementing(member, type).stream())
                .findFirst()
                .map(jdkClass -> policy.ruleFor(member, List.of(jdkClass)));
    }

    private Optional<String> jdkClassImplementing(Member member, ClassNode type) {
        if (declares(type, member) || Modifier.isInterface(type.access)) {
            return Optional.empty();
        }
        if (own.containsKey(type.superName)) {
            return jdkClassImplementing(member, own.get(type.superName));
        }
        return Optional.of(type.superName).filter(jdkClass -> Policy.hasMethod(member.in(jdkClass)));
    }

    private Stream<ClassNode> ownSupertypes(String name) {
        return supertypes(name).stream().filter(own::containsKey).map(own::get);
    }

    /** Object comes last, so that {@code List.equals} is priced as a list's. */
    private List<String> jdkSupertypes(String name) {
        return Stream.concat(supertypes(name).stream().filter(type -> !own.containsKey(type) && !type.equals(OBJECT)),
                Stream.of(OBJECT)).toList();
    }

    /** The type itself and its supertypes, down to the first that are not the student's. */
    private List<String> supertypes(String name) {
        List<String> found = new ArrayList<>(List.of(name));
        for (int next = 0; next < found.size(); next++) {
            ClassNode type = own.get(found.get(next));
            if (type != null) {
                Stream.concat(Stream.of(type.superName), type.interfaces.stream())
                        .filter(parent -> !found.contains(parent))
                        .forEachOrdered(found::add);
            }
        }
        return found;
    }

    private static boolean declares(ClassNode type, Member member) {
        return type.methods.stream().anyMatch(method -> member.is(method.name, method.desc))
                || type.fields.stream().anyMatch(field -> member.is(field.name, field.desc));
    }
}
