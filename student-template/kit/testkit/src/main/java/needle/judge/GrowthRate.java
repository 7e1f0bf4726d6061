package needle.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;

/**
 * How fast a method's steps may grow with the size of its input. One line holds a method to a rate:
 * {@code GrowthRate.N_LOG_N.holdsFor(n -> shuffled(n), MergeSort::sort)}. Only the growth is judged, not the constant,
 * which is taken from the solution's own steps on small inputs. Rates that differ by a logarithm are not told apart.
 */
public enum GrowthRate {
    CONSTANT("1", 65_536, n -> 1),
    LOG_N("log n", 65_536, GrowthRate::log),
    N("n", 32_768, n -> n),
    N_LOG_N("n log n", 32_768, n -> n * log(n)),
    N_SQUARED("n²", 1024, n -> n * n),
    N_CUBED("n³", 256, n -> n * n * n);

    /** The small sizes, each as a divisor of the largest. */
    private static final int[] SMALL = {128, 64, 32};
    /** How much dearer each unit of work may become between the small sizes and the largest. */
    private static final int TOLERANCE = 4;
    /** A small input can be lucky, and end at once. */
    private static final int LEAST_STEPS_PER_UNIT = 5;
    private static final int SPARE_STEPS = 200;
    private static final long STEPS_TO_PREPARE = 200_000_000;
    private static final int SHOWN_SIZE = 8;
    private static final int SHOWN_CHARACTERS = 200;

    private final String formula;
    private final int largest;
    private final LongUnaryOperator units;

    GrowthRate(String formula, int largest, LongUnaryOperator units) {
        this.formula = formula;
        this.largest = largest;
        this.units = units;
    }

    /**
     * Runs the method on inputs of several sizes. It does not look at the answers, so test those too.
     *
     * @param inputOfSize makes a new input, the same for the same size; its own steps are not judged
     * @throws Failure if the steps grow faster than this rate, or the method throws
     */
    public <T> void holdsFor(IntFunction<T> inputOfSize, Consumer<T> method) {
        SortedMap<Integer, Long> steps = new TreeMap<>();
        double perUnit = LEAST_STEPS_PER_UNIT;
        for (int divisor : SMALL) {
            run(largest / divisor, Judge.DEFAULT_STEPS * TOLERANCE, inputOfSize, method, steps);
            perUnit = Math.max(perUnit, (double) steps.get(largest / divisor) / units.applyAsLong(largest / divisor));
        }
        try {
            run(largest, budget(largest, perUnit), inputOfSize, method, steps);
        } catch (Failure failure) {
            throw failure.verdict() == Verdict.TOO_SLOW ? failure.withDrawing(chart(steps, perUnit)) : failure;
        }
    }

    private long budget(int size, double perUnit) {
        return (long) (TOLERANCE * perUnit * units.applyAsLong(size)) + SPARE_STEPS;
    }

    private Drawing<Translated> chart(SortedMap<Integer, Long> steps, double perUnit) {
        List<Chart.Point> own = new ArrayList<>();
        steps.forEach((size, used) -> own.add(new Chart.Point(size, used, false)));
        own.add(new Chart.Point(largest, budget(largest, perUnit), true));
        return new GrowthChart("n", Work.Unit.STEPS, own, List.of(), own.stream()
                .map(point -> new Chart.Point(point.size(), budget(point.size(), perUnit), false)).toList()).draw();
    }

    private <T> void run(int size, long budget, IntFunction<T> inputOfSize, Consumer<T> method,
            SortedMap<Integer, Long> steps) {
        T input = Judge.within(STEPS_TO_PREPARE, () -> inputOfSize.apply(size));
        long before = Judge.stepsInTest();
        try {
            Judge.within(budget, () -> {
                method.accept(input);
                return null;
            });
        } catch (Failure failure) {
            if (failure.verdict() != Verdict.TOO_SLOW) {
                throw failure;
            }
            String shown = Judge.within(STEPS_TO_PREPARE, () -> show(inputOfSize.apply(SHOWN_SIZE)));
            throw failure.withDetails(Translated.of(language ->
                    Texts.JUDGE.get(language, "growth.broken", formula, size) + "\n"
                    + failure.wording().in(language) + table(steps, language) + "\n"
                    + Texts.JUDGE.get(language, "growth.input", SHOWN_SIZE, shown)));
        }
        steps.put(size, Judge.stepsInTest() - before);
    }

    private static String table(SortedMap<Integer, Long> steps, Language language) {
        StringBuilder rows = new StringBuilder(steps.isEmpty() ? "" : "\n" + Texts.JUDGE.get(language, "growth.title"));
        steps.forEach((size, used) -> rows.append("\n  ").append(String.format(Locale.ROOT, "n = %-7d", size))
                .append(Texts.JUDGE.get(language, "growth.steps", used)).append(steps.containsKey(size / 2)
                        ? "   " + Texts.JUDGE.get(language, "growth.factor",
                                (double) used / Math.max(1, steps.get(size / 2))) : ""));
        return rows.toString();
    }

    private static String show(Object input) {
        String wrapped = Arrays.deepToString(new Object[] {input});
        // An object without a toString of its own shows an address, which differs from run to run.
        String text = wrapped.substring(1, wrapped.length() - 1).replaceAll("(?<=\\w)@\\p{XDigit}+\\b", "");
        return text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "…" : text;
    }

    private static long log(long n) {
        return Math.max(1, Long.SIZE - 1 - Long.numberOfLeadingZeros(n));
    }
}
