package needle.grader.server.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Base64;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import needle.grader.server.store.Secrets;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** Argon2id at the cost that OWASP recommends. Hashes are PHC strings, which name their own cost. */
final class Passwords {
    static final int SHORTEST = 8;
    static final int LONGEST = 256;

    private static final int MEMORY_KIB = 19 * 1024;
    private static final int PASSES = 2;
    private static final Pattern FORM = Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=1\\$(.+)\\$.+");
    /** A whole class that signs in at once must not fill the heap. */
    private static final int AT_ONCE = 2;
    private static final Semaphore HASHING = new Semaphore(AT_ONCE, true);
    /** Memory that is used again need not be collected, which would pause every request. */
    private static final Argon2BytesGenerator.BlockPool MEMORY =
            new Argon2BytesGenerator.FixedBlockPool(AT_ONCE * (MEMORY_KIB + 16));

    private Passwords() {
    }

    static String hash(String password) {
        return hash(password, Secrets.bytes(16), MEMORY_KIB, PASSES);
    }

    /** With a null hash it takes as long and says no, so that the time does not tell which logins exist. */
    static boolean matches(String password, String hash) {
        Matcher parts = FORM.matcher(hash == null ? "" : hash);
        if (!parts.matches()) {
            hash(password);
            return false;
        }
        return Secrets.same(hash, hash(password, Base64.getDecoder().decode(parts.group(3)),
                Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))));
    }

    private static String hash(String password, byte[] salt, int memory, int passes) {
        byte[] hash = new byte[32];
        HASHING.acquireUninterruptibly();
        try {
            Argon2BytesGenerator generator = new Argon2BytesGenerator();
            generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id).withSalt(salt)
                    .withVersion(Argon2Parameters.ARGON2_VERSION_13).withMemoryAsKB(memory).withIterations(passes)
                    .withParallelism(1).withBlockPool(MEMORY).build());
            // Keyboards differ in how they compose a letter such as й.
            generator.generateBytes(Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(UTF_8), hash);
        } finally {
            HASHING.release();
        }
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=" + memory + ",t=" + passes + ",p=1$" + base64.encodeToString(salt) + "$"
                + base64.encodeToString(hash);
    }
}
