package needle.support.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import needle.search.Hashing;

/** Inputs, shortest first. Expected answers are remembered for as long as the object is kept. */
public final class Cases {
    private final List<Input> inputs;
    private final Map<Hashing, Cases> hashed = new HashMap<>();

    private Cases(List<Input> inputs) {
        this.inputs = inputs;
    }

    public static Cases of(Stream<Input> inputs) {
        return new Cases(inputs.sorted(Comparator.comparingInt(Input::size)).toList());
    }

    public static Cases of(Input... inputs) {
        return of(Arrays.stream(inputs));
    }

    public static Cases texts(String... texts) {
        return of(Arrays.stream(texts).map(Input::ofText));
    }

    public static Cases patterns(String... patterns) {
        return of(Arrays.stream(patterns).map(Input::ofPattern));
    }

    /** Every text with every pattern. */
    public static Cases everyPair(List<String> texts, List<String> patterns) {
        List<Input> pairs = new ArrayList<>();
        for (String text : texts) {
            for (String pattern : patterns) {
                pairs.add(Input.of(text, pattern));
            }
        }
        return of(pairs.stream());
    }

    public Cases hashedBy(Hashing hashing) {
        return hashed.computeIfAbsent(hashing,
                key -> new Cases(inputs.stream().map(input -> input.hashedBy(key)).toList()));
    }

    public List<Input> inputs() {
        return inputs;
    }
}
