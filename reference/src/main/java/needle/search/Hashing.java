package needle.search;

/**
 * The parameters of a polynomial hash. This type is given: the grader uses its own copy.
 *
 * @param zero the character that counts as the digit 0; a character {@code c} is the digit {@code c - zero}
 * @param base any {@code int} from 2 up
 * @param modulus any {@code int} from 2 up
 */
public record Hashing(char zero, int base, int modulus) {
}
