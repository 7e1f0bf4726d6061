package needle.support.answer;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import needle.search.Hashing;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.text.Show;

/** What one method is asked: how a call of it is written, and what it must return. */
public final class Question {
    /** What the answer means, which decides how a wrong one is explained. */
    public enum Kind {
        /** Where the pattern occurs, found by moving along the text. */
        MATCHES,
        /** Where the pattern occurs, found in the suffix array. */
        SORTED_MATCHES,
        RANKS, HASHES, BORDERS, SHIFT_TABLE, SUFFIX_ORDER, OTHER
    }

    private final Kind kind;
    private final String template;
    private final Function<Input, Object> definition;
    private final Cases sample;
    private final List<Input> examples;
    private final Mistakes mistakes;
    private final Map<Cases, List<Answer>> remembered = new WeakHashMap<>();

    /**
     * Defines a question.
     *
     * @param template the call, with {@code %1$s} for the text, {@code %2$s} for the pattern, {@code %3$s} for the
     *     pattern's length and {@code %4$s} for the hashing; {@code sa} and {@code lcp} name the text's arrays
     * @param definition gives an {@code Integer}, {@code int[]}, {@code Range}, {@code List} or {@code Map}
     * @param sample a small input that no lazy constant answers rightly
     */
    public Question(Kind kind, String template, Function<Input, Object> definition, Input sample) {
        this(kind, template, definition, Cases.of(sample), List.of(sample), Mistakes.UNKNOWN);
    }

    private Question(Kind kind, String template, Function<Input, Object> definition, Cases sample,
            List<Input> examples, Mistakes mistakes) {
        this.kind = kind;
        this.template = template;
        this.definition = definition;
        this.sample = sample;
        this.examples = examples;
        this.mistakes = mistakes;
    }

    /** Adds the inputs of the statement's examples, from which a failed example is explained. */
    public Question withExamples(Input... inputs) {
        return new Question(kind, template, definition, sample, List.of(inputs), mistakes);
    }

    /** Replaces the sample, for a method whose tests of work tolerate so much that one input is too few. */
    public Question withSample(Cases cases) {
        return new Question(kind, template, definition, cases, examples, mistakes);
    }

    /** Adds the mistakes that are typical of this method. They are tried before those of its kind. */
    public Question withMistakes(Mistakes known) {
        return new Question(kind, template, definition, sample, examples, known);
    }

    public List<Input> examples() {
        return examples;
    }

    public Mistakes mistakes() {
        return mistakes;
    }

    public Kind kind() {
        return kind;
    }

    public Cases sample() {
        return sample;
    }

    public Answer expected(Input input) {
        return Answer.copyOf(definition.apply(input), Integer.MAX_VALUE);
    }

    public List<Answer> expected(Cases cases) {
        return remembered.computeIfAbsent(cases, key -> {
            // Thousands of short inputs have few different answers, which stay in the processor's cache if shared.
            Map<Answer, Answer> distinct = new HashMap<>();
            return key.inputs().stream().map(input -> distinct.computeIfAbsent(expected(input), same -> same)).toList();
        });
    }

    public String call(Input input) {
        return call(input, Show.string(input.text()), Show.string(input.pattern()));
    }

    /** The call with other words in the place of its strings. */
    public String call(Input input, String text, String pattern) {
        Hashing hashing = input.hashing();
        return String.format(Locale.ROOT, template, text, pattern, input.m(), hashing == null ? null
                : "new Hashing('" + Show.character(hashing.zero()) + "', " + hashing.base() + ", " + hashing.modulus()
                        + ")");
    }

    public boolean takesText() {
        return template.contains("%1$s");
    }

    public boolean takesPattern() {
        return template.contains("%2$s");
    }

    /** Whether the call names the array {@code sa} or {@code lcp}. */
    public boolean takes(String array) {
        return template.contains(", " + array);
    }
}
