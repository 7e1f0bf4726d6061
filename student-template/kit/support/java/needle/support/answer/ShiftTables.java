package needle.support.answer;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
                .withMistakes(Mistakes.of(ShiftTables::listsAbsentCharacters,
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

    private static Optional<String> listsAbsentCharacters(Outcome failed, Probe probe) {
        return Cause.when("absent-characters", () -> failed.actual() instanceof Answer.Table table
                && table.entries().keySet().stream().filter(c -> failed.input().pattern().indexOf(c) < 0).count() > 1);
    }
}
