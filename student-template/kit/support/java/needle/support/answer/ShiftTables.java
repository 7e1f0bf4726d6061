package needle.support.answer;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/** What the tables that give a shift for each character have in common. */
final class ShiftTables {
    private ShiftTables() {
    }

    static Question question(String template, Function<Input, Map<Character, Integer>> table, String example) {
        return new Question(Kind.SHIFT_TABLE, template, table::apply, Input.ofPattern("abaab"))
                .withExamples(Input.ofPattern(example))
                .withMistakes(Mistakes.of(ShiftTables::cause,
                        new Variant("shifts-off-by-one", input -> changed(table.apply(input), 1)),
                        new Variant("shifts-off-by-one", input -> changed(table.apply(input), -1)),
                        new Variant("table-of-positions", input -> lastPositions(input.pattern())),
                        new Variant("table-of-positions",
                                input -> lastPositions(input.pattern().substring(0, input.m() - 1)))));
    }

    /** For each character of the word, the distance from its last occurrence to the index {@code to}. */
    static Map<Character, Integer> distances(String word, int to) {
        Map<Character, Integer> distances = new HashMap<>();
        word.chars().distinct().forEach(c -> distances.put((char) c, to - word.lastIndexOf(c)));
        return distances;
    }

    private static Map<Character, Integer> lastPositions(String word) {
        Map<Character, Integer> table = distances(word, 0);
        table.replaceAll((c, distance) -> -distance);
        return table;
    }

    private static Map<Character, Integer> changed(Map<Character, Integer> table, int by) {
        table.replaceAll((c, shift) -> shift + by);
        return table;
    }

    private static Optional<String> cause(Outcome failed, Probe probe) {
        Set<Character> before = keys(probe.run(Input.ofPattern("ab")));
        probe.run(Input.ofPattern("甲乙"));
        Set<Character> after = keys(probe.run(Input.ofPattern("ab")));
        return Cause.when("stale-state", () -> after.contains('甲') && !after.contains('\0'))
                .or(() -> Cause.when("absent-characters", () -> before.size() > 'z' - 'a'));
    }

    private static Set<Character> keys(Optional<Outcome> outcome) {
        return outcome.map(Outcome::actual).orElse(null) instanceof Answer.Table table ? table.entries().keySet()
                : Set.of();
    }
}
