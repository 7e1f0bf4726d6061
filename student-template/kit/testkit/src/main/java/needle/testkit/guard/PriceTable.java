package needle.testkit.guard;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;

/** Sections of {@code allow-list.yaml}. A class's lines are parsed when it is first asked about. */
final class PriceTable {
    private final Map<String, List<Map<String, String>>> linesByClass = new HashMap<>();
    private final Map<String, List<Entry>> entriesByClass = new HashMap<>();

    /** A member of a line. */
    record Entry(MemberPattern pattern, String price) {
        Rule rule() {
            if (price.startsWith("closed ")) {
                return new Rule.Closed(words(price).get(1));
            }
            List<Term> terms = new ArrayList<>();
            for (String part : price.split("\\+")) {
                if (part.contains("(")) {
                    terms.add(Term.parse(part));
                }
            }
            return new Rule.Allowed(terms, price.contains("stand-in"));
        }
    }

    PriceTable(List<Map<String, Map<String, String>>> sections) {
        sections.forEach(section -> section.forEach((classes, lines) -> words(classes)
                .forEach(name -> linesByClass.computeIfAbsent(name, unused -> new ArrayList<>()).add(lines))));
    }

    /** Given a class and then its supertypes: the rule of the first that names the member, or else has it in a star. */
    Optional<Rule> ruleFor(Member member, List<Class<?>> types) {
        for (boolean wildcard : new boolean[] {false, true}) {
            for (Class<?> type : types) {
                for (String key : List.of(type.getName(), type.getPackageName() + ".*")) {
                    Optional<Entry> entry = entriesOf(key).stream()
                            .filter(each -> each.pattern.isWildcard() == wildcard && each.pattern.matches(member))
                            .max(Comparator.comparingInt(each -> each.pattern.specificity()));
                    boolean isOwner = type == types.get(0);
                    if (entry.isPresent() && (isOwner && !wildcard || has(type, member, isOwner))) {
                        return Optional.of(entry.get().rule());
                    }
                }
            }
        }
        return Optional.empty();
    }

    synchronized List<Entry> entriesOf(String classOrPackage) {
        return entriesByClass.computeIfAbsent(classOrPackage, key -> {
            List<Entry> entries = new ArrayList<>();
            linesByClass.getOrDefault(key, List.of()).forEach(lines -> lines.forEach((price, members) ->
                    words(members).forEach(member -> entries.add(new Entry(MemberPattern.parse(member), price)))));
            return entries;
        });
    }

    /** A subclass's new overload, which may block or open a file, is not covered by its parent's line. */
    private static boolean has(Class<?> type, Member member, boolean isOwner) {
        if (member.isField()) {
            return Arrays.stream(type.getFields()).anyMatch(field -> field.getName().equals(member.name()))
                    || Arrays.stream(type.getDeclaredFields()).anyMatch(field -> field.getName().equals(member.name()));
        }
        int arity = member.parameterTypes().size();
        return Arrays.stream(type.getDeclaredMethods()).anyMatch(method -> method.getName().equals(member.name())
                && method.getParameterCount() == arity
                && (isOwner || !type.isInterface() || !Modifier.isStatic(method.getModifiers())));
    }

    static List<String> words(String text) {
        return Collections.list(new StringTokenizer(text)).stream().map(String.class::cast).toList();
    }
}
