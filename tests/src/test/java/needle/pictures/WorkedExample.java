package needle.pictures;

import java.util.Map;
import needle.search.Hashing;
import needle.support.answer.RabinKarpQuestions;
import needle.support.input.Input;

/** The input that a problem's statement goes through, and how its reference reads. */
record WorkedExample(Input input, WindowOrder order) {
    private static final Input SLIDING = Input.of("abeccacbadbabbad", "abbad");
    private static final Input INDEXED = Input.of("mississippi", "iss");

    /** Its hashes are small enough to read, and collide now and then. */
    private static final Hashing FOR_LETTERS = new Hashing('\0', 31, 101);

    private static final Map<String, WorkedExample> BY_PROBLEM = Map.of(
            "naive", new WorkedExample(Input.of("abaababa", "aba"), WindowOrder.LEFT_TO_RIGHT),
            "rabin-karp", new WorkedExample(RabinKarpQuestions.DIGITS, WindowOrder.ROLLING),
            "kmp", new WorkedExample(Input.of("abababacaba", "ababaca"), WindowOrder.SINGLE_PASS),
            "horspool", new WorkedExample(SLIDING, WindowOrder.RIGHT_TO_LEFT),
            "sunday", new WorkedExample(SLIDING, WindowOrder.LEFT_TO_RIGHT_AND_NEXT),
            "boyer-moore",
            new WorkedExample(Input.of("GCATCGCAGAGAGTATACAGTACG", "GCAGAGAG"), WindowOrder.RIGHT_TO_LEFT));

    static WorkedExample of(String problem) {
        return BY_PROBLEM.getOrDefault(problem, new WorkedExample(INDEXED, WindowOrder.UNKNOWN));
    }

    /** Other strings. The example's hashing is for digits only. */
    Input with(String text, String pattern) {
        Input changed = input.with(text, pattern);
        return input.hashing() == null || (text + pattern).matches("[0-9]*") ? changed : changed.hashedBy(FOR_LETTERS);
    }
}
