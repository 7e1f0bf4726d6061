package needle.grader;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import needle.grader.base.Programs;

/** What some tests need beyond a JDK and Maven. Where it is absent they are skipped, except in CI. */
public final class Tools {
    private Tools() {
    }

    public static Path require(String program) {
        return Programs.find(program).orElseGet(() -> absent(program));
    }

    public static <T> T absent(String what) {
        String message = what + " is not available";
        return "true".equals(System.getenv("CI")) ? fail(message) : abort(message);
    }
}
