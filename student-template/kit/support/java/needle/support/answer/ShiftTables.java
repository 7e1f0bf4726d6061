package needle.support.answer;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/** What the tables that give a shift for each character have in common. */
public final class ShiftTables {
    private static final Input SAMPLE = Input.ofPattern("abaab");

    private ShiftTables() {
    }

    static Question question(String template, Function<Input, Object> definition, String example) {
        return new Question(Kind.SHIFT_TABLE, template, definition, SAMPLE).withExamples(Input.ofPattern(example));
    }

    /** For each character of the word, the distance from its last occurrence to the index {@code to}. */
    public static Map<Character, Integer> distances(String word, int to) {
        Map<Character, Integer> distances = new HashMap<>();
        word.chars().distinct().forEach(c -> distances.put((char) c, to - word.lastIndexOf(c)));
        return distances;
    }
}
