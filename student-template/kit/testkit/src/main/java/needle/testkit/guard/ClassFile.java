package needle.testkit.guard;

/**
 * One compiled class.
 *
 * @param name the binary name
 * @param source the path of its source in the submission
 */
public record ClassFile(String name, String source, byte[] bytes) {
}
