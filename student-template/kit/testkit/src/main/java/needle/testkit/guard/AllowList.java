package needle.testkit.guard;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Type;
import org.yaml.snakeyaml.Yaml;

/** {@code allow-list.yaml}: the JDK members that student code may reach, with their prices. All else is closed. */
public final class AllowList {
    private final Map<String, List<Entry>> entriesByClass = new HashMap<>();
    private final Map<String, String> reasonsByPrefix = new LinkedHashMap<>();

    /** A line of the list. */
    record Entry(MemberPattern pattern, Rule rule) {
    }

    public AllowList() {
        Map<String, Map<String, Object>> file;
        try (InputStream in = AllowList.class.getResourceAsStream("allow-list.yaml")) {
            file = new Yaml().load(new InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        file.get("allowed")
                .forEach((classes, prices) -> words(classes).forEach(name -> allow(name, (Map<?, ?>) prices)));
        file.get("reasons").forEach((reason, prefixes) -> words(prefixes).forEach(
                prefix -> reasonsByPrefix.put(prefix, reason)));
    }

    /** The rule of the first type that lists the member, given a class and then its supertypes. */
    Optional<Rule> ruleFor(Member member, List<Class<?>> types) {
        for (Class<?> type : types) {
            Optional<Rule> rule = entriesByClass.getOrDefault(type.getName(), List.of()).stream()
                    .filter(entry -> entry.pattern.matches(member))
                    .filter(entry -> !entry.pattern.isWildcard() || declares(type, member.name()))
                    .max(Comparator.comparingInt(entry -> entry.pattern.specificity()))
                    .map(Entry::rule);
            if (rule.isPresent()) {
                return rule;
            }
        }
        return Optional.empty();
    }

    /** Why a member that is not listed is closed, as a message key. */
    String reasonFor(Member member) {
        String name = Type.getObjectType(member.owner()).getClassName() + "." + member.name();
        return reasonsByPrefix.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(".")
                        ? ("." + member.name()).startsWith(entry.getKey()) : name.startsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("unlisted");
    }

    Map<String, List<Entry>> entriesByClass() {
        return entriesByClass;
    }

    private void allow(String className, Map<?, ?> membersByPrice) {
        List<Entry> entries = entriesByClass.computeIfAbsent(className, unused -> new ArrayList<>());
        membersByPrice.forEach((price, members) -> {
            Rule rule = parseRule((String) price, className);
            words(members).forEach(member -> entries.add(new Entry(MemberPattern.parse(member), rule)));
        });
    }

    private static Rule parseRule(String price, String className) {
        return switch (words(price).get(0)) {
            case "free" -> Rule.FREE;
            case "closed" -> new Rule.Closed(words(price).get(1));
            case "stand-in" -> new Rule.StandIn(className.replace('.', '/'));
            case "seeded" -> new Rule.Seeded();
            default -> new Rule.Allowed(Arrays.stream(price.split(" \\+ ")).map(Term::parse).toList());
        };
    }

    private static boolean declares(Class<?> type, String name) {
        return Arrays.stream(type.getDeclaredMethods()).anyMatch(method -> method.getName().equals(name))
                || Arrays.stream(type.getFields()).anyMatch(field -> field.getName().equals(name));
    }

    private static List<String> words(Object text) {
        return List.of(((String) text).strip().split("\\s+"));
    }
}
