package needle.grader.server.rules;

import needle.judge.Texts;
import needle.judge.Translated;

/** A request that the judge turns down, with a sentence for its sender. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Texts TEXTS = new Texts(Refusal.class);

    private final Kind kind;
    private final Translated reason;

    /** The kinds, with their HTTP statuses. */
    public enum Kind {
        INVALID(400), NOT_SIGNED_IN(401), FORBIDDEN(403), NOT_FOUND(404), STALE(409), TOO_LARGE(413),
        TOO_OFTEN(429), FAULT(500), UNAVAILABLE(503), DISK_FULL(507);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }

        /** The key is one of this package's messages. */
        public Refusal because(String key, Object... arguments) {
            return new Refusal(this, TEXTS.translated(key, arguments));
        }
    }

    public Refusal(Kind kind, Translated reason) {
        super(reason.en(), null, false, false);
        this.kind = kind;
        this.reason = reason;
    }

    public static Refusal notFound() {
        return Kind.NOT_FOUND.because("not-found");
    }

    public Kind kind() {
        return kind;
    }

    public Translated reason() {
        return reason;
    }
}
