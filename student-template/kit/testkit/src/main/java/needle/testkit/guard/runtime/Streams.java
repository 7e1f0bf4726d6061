package needle.testkit.guard.runtime;

import java.util.Collection;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A stream pays for each element wherever it passes through the JDK's code alone. Its lambdas count themselves. */
public final class Streams {
    private static final int STEPS_PER_HASHED_ELEMENT = 8;

    private Streams() {
    }

    public static Object metered(Object stream) {
        if (stream instanceof IntStream ints) {
            return ints.peek(each -> Meter.tick());
        } else if (stream instanceof Stream<?> objects) {
            return objects.peek(each -> Meter.tick());
        }
        return onEach(stream, Meter::tick);
    }

    public static Object metered(long stepsEach, Object stream) {
        return ((Stream<?>) stream).peek(each -> Meter.charge(stepsEach));
    }

    /** Numbers on their way into a sort, which has no comparator to count. */
    public static Object sorting(Object stream) {
        long[] seen = {0};
        return onEach(stream, () -> Meter.charge(Sizes.log(++seen[0])));
    }

    /** Elements on their way into a hash table. */
    public static Object hashing(Object stream) {
        return stream instanceof Stream<?> objects ? objects.peek(Streams::chargeKey)
                : onEach(stream, () -> Meter.charge(STEPS_PER_HASHED_ELEMENT));
    }

    /** A parallel stream has no price: it would run where nothing counts its steps. */
    public static void sequential(Object stream) {
        if (((BaseStream<?, ?>) stream).isParallel()) {
            Meter.forbid("StreamSupport.stream(…, true)", "threads");
        }
    }

    /** A function whose results become a map's keys. */
    @SuppressWarnings("unchecked")
    public static Object keyed(Object function) {
        return function == null ? null : ((Function<Object, Object>) function).andThen(Streams::chargeKey);
    }

    /** A collector that pays for each element as if the student had added it. */
    @SuppressWarnings("unchecked")
    public static Object collecting(Object collector) {
        Collector<Object, Object, Object> plain = (Collector<Object, Object, Object>) collector;
        BiConsumer<Object, Object> accumulator = plain.accumulator();
        return Collector.of(plain.supplier(), (container, element) -> {
            if (container instanceof Collection) {
                Containers.add(container, element);
            } else {
                Meter.charge(1 + Sizes.of(element));
            }
            accumulator.accept(container, element);
        }, plain.combiner(), plain.finisher(), plain.characteristics().toArray(Collector.Characteristics[]::new));
    }

    public static Object collectingInOrder(Object collector) {
        return Collectors.collectingAndThen((Collector<?, ?, ?>) collector, Identities::fixOrder);
    }

    /** The JDK's own functions could be chained without end, and never reach a lambda of the student's. */
    @SuppressWarnings("unchecked")
    public static Object applied(Object function) {
        UnaryOperator<Object> counted = value -> {
            Meter.tick();
            return ((Function<Object, Object>) function).apply(value);
        };
        return counted;
    }

    public static Predicate<Object> isEqual(Object target) {
        return value -> {
            Meter.tick();
            Comparisons.equal(target, value);
            return Objects.equals(target, value);
        };
    }

    private static Object chargeKey(Object key) {
        Meter.charge(STEPS_PER_HASHED_ELEMENT);
        Contents.hash(key);
        return key;
    }

    private static Object onEach(Object stream, Runnable charge) {
        if (stream instanceof IntStream ints) {
            return ints.peek(each -> charge.run());
        } else if (stream instanceof LongStream longs) {
            return longs.peek(each -> charge.run());
        }
        return stream instanceof DoubleStream doubles ? doubles.peek(each -> charge.run()) : stream;
    }
}
