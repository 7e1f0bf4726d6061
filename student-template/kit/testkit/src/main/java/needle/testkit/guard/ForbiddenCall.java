package needle.testkit.guard;

import java.io.Serializable;

/** A member of a JDK class, such as {@code java.lang.String} and {@code indexOf(String)}; {@code *} is all. */
public record ForbiddenCall(String owner, String member) implements Serializable {
}
