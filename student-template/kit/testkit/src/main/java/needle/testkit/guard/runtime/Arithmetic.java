package needle.testkit.guard.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The terms for long numbers and sets of bits. A number's size is its count of 32-bit words. */
public final class Arithmetic {
    private static final int DIGITS_PER_WORD = 9;
    /** Converting to or from decimal digits takes about this many multiplications. */
    private static final int MULTIPLICATIONS_PER_CONVERSION = 8;
    private static final int ROUNDS_PER_PRIMALITY_TEST = 50;

    private Arithmetic() {
    }

    public static void bits(long count) {
        Meter.allocate(count / Long.SIZE, Long.BYTES);
    }

    public static void bits(long from, long to) {
        bits(to - from);
    }

    public static void growBits(Object bits, long index) {
        Meter.allocate(index / Long.SIZE - Sizes.of(bits), Long.BYTES);
    }

    /** A search for a bit that began at an index and found another, or -1. */
    public static void scanBits(Object bits, long from, long found) {
        Meter.charge((found < 0 ? Sizes.of(bits) : found / Long.SIZE) - from / Long.SIZE);
    }

    public static void scanBitsBack(Object bits, long from, long found) {
        Meter.charge(Math.min(from / Long.SIZE, Sizes.of(bits)) - found / Long.SIZE);
    }

    public static void multiply(Object first, Object second) {
        long one = Sizes.of(first);
        long other = Sizes.of(second);
        Meter.charge(Math.max(one, other) * (long) Math.ceil(Math.sqrt(Math.min(one, other))));
    }

    /** Euclid's algorithm, which takes off a bit or so in each pass. */
    public static void euclid(Object first, Object second) {
        multiply(first, second);
        long shorter = Math.min(Sizes.of(first), Sizes.of(second));
        Meter.charge((long) (Integer.SIZE * (shorter + (double) shorter * shorter / 4)));
    }

    public static void root(Object number) {
        digits(DIGITS_PER_WORD * (1 + Sizes.of(number)));
    }

    public static void power(Object base, long exponent) {
        double bits = base instanceof BigDecimal decimal ? decimal.unscaledValue().bitLength()
                : base instanceof BigInteger number ? number.bitLength() : 0;
        double words = bits * Math.abs(exponent) / Integer.SIZE;
        boolean onlyShifts = base instanceof BigInteger number && number.abs().bitCount() <= 1;
        Meter.charge(Sizes.log(exponent) + (long) (onlyShifts ? words : product(words)));
    }

    public static void modPower(Object exponent, Object modulus) {
        long bits = exponent instanceof BigInteger number ? number.bitLength() : 0;
        Meter.charge((long) (bits * modularProduct(Sizes.of(modulus))));
    }

    public static void testPrime(Object number) {
        long words = Sizes.of(number);
        Meter.charge((long) (ROUNDS_PER_PRIMALITY_TEST * Integer.SIZE * words * modularProduct(words)));
    }

    public static void nextPrime(Object number) {
        findPrime(Integer.SIZE * Sizes.of(number));
    }

    /** Most candidates fail their first round. */
    public static void findPrime(long bits) {
        Meter.charge((long) ((ROUNDS_PER_PRIMALITY_TEST + bits / 4.0) * bits * modularProduct(bits / Integer.SIZE)));
    }

    /** Reading digits is quadratic. */
    public static void parse(Object digits) {
        long words = Sizes.of(digits) / DIGITS_PER_WORD;
        Meter.charge(Sizes.of(digits) + words * words / 4);
    }

    /** Work in decimal, on as many digits as this operand has or asks for. */
    public static void decimal(Object operand) {
        if (operand instanceof BigDecimal number) {
            digits(DIGITS_PER_WORD * Sizes.of(number.unscaledValue()) + Math.abs((long) number.scale()));
        } else if (operand instanceof BigInteger) {
            digits(DIGITS_PER_WORD * Sizes.of(operand));
        } else if (operand instanceof MathContext context) {
            digits(context.getPrecision());
        } else {
            parse(operand);
        }
    }

    public static void digits(long count) {
        Meter.charge((long) (MULTIPLICATIONS_PER_CONVERSION * product((double) Math.abs(count) / DIGITS_PER_WORD)));
    }

    private static double product(double words) {
        return words * Math.sqrt(Math.max(0, words));
    }

    private static double modularProduct(long words) {
        return 2 + (double) words * words / 2;
    }
}
