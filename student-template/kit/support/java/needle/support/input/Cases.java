package needle.support.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.search.Hashing;

/** Inputs, shortest first. Expected answers are remembered for as long as the object is kept. */
public final class Cases {
    private static final Comparator<Input> SHORTEST_FIRST =
            Comparator.comparingInt(Input::size).thenComparing(Input::text).thenComparing(Input::pattern);

    private final List<Input> inputs;
    private final int[] priorities;
    private final Map<Hashing, Cases> hashed = new HashMap<>();

    private Cases(List<Input> inputs, int[] priorities) {
        this.inputs = inputs;
        this.priorities = priorities;
    }

    public static Cases of(Stream<Input> inputs) {
        return of(List.of(), inputs);
    }

    /** When calls are too dear to make them all, the essential inputs are the last to be dropped, from the end. */
    public static Cases of(List<Input> essential, Stream<Input> others) {
        List<Input> all = new ArrayList<>(others.toList());
        Collections.shuffle(all, new Random(0));
        all.addAll(0, essential);
        int[] priorities = IntStream.range(0, all.size()).boxed()
                .sorted(Comparator.comparing(all::get, SHORTEST_FIRST)).mapToInt(Integer::intValue).toArray();
        return new Cases(Arrays.stream(priorities).mapToObj(all::get).toList(), priorities);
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
                key -> new Cases(inputs.stream().map(input -> input.hashedBy(key)).toList(), priorities));
    }

    /** Those with a priority below k are the k inputs that are kept when only k calls can be made. */
    public int priority(int index) {
        return priorities[index];
    }

    public List<Input> inputs() {
        return inputs;
    }
}
