package needle.search;

/**
 * The ranks of a suffix array from {@code from} up to, but not including, {@code to}. Any range with
 * {@code from == to} is empty. This type is given: the grader uses its own copy.
 */
public record Range(int from, int to) {
}
