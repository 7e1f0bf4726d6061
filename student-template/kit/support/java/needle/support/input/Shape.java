package needle.support.input;

import java.text.MessageFormat;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.IntFunction;
import needle.judge.Judge;
import needle.search.Hashing;
import needle.support.text.Messages;

/** A large input that can be made at any size, so that a message can show how the work grows. */
public final class Shape {
    private final int size;
    private final IntFunction<Input> maker;
    private final String name;
    private Cases full;
    private Cases withMatch;

    /** For an input that is plain to see when written out, such as one repeated letter. */
    public Shape(int size, IntFunction<Input> maker) {
        this(size, maker, null);
    }

    /** The message {@code shape.<name>} describes the input. For a hidden one it is in {@code needle.inputs}. */
    public Shape(int size, IntFunction<Input> maker, String name) {
        this.size = size;
        this.maker = maker;
        this.name = name;
    }

    public Shape hashedBy(Hashing hashing) {
        return new Shape(size, smaller -> maker.apply(smaller).hashedBy(hashing), name);
    }

    /** The one input of full size. */
    public Cases full() {
        if (full == null) {
            full = Cases.of(maker.apply(size));
        }
        return full;
    }

    /**
     * The input of full size, with a match just before its end. Under a hashing the pattern is short, since on a long
     * one the least slip in arithmetic loses the match.
     */
    public Cases withMatch() {
        if (withMatch == null) {
            Input input = full().inputs().get(0);
            String pattern = input.hashing() == null ? input.pattern() : "bcb";
            withMatch = Cases.of(input.with(input.text() + pattern + input.text().charAt(0), pattern));
        }
        return withMatch;
    }

    /** Each is twice the size of the one before. */
    public List<Input> smaller() {
        return List.of(maker.apply(size / 16), maker.apply(size / 8), maker.apply(size / 4));
    }

    public Optional<String> description() {
        return Optional.ofNullable(name).map("shape."::concat).map(key -> Messages.has(key) ? Messages.get(key)
                : MessageFormat.format(
                        ResourceBundle.getBundle("needle.inputs.messages", Judge.language().locale()).getString(key),
                        new Object[0]));
    }
}
