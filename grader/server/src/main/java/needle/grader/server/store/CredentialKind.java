package needle.grader.server.store;

import java.time.Duration;

/** A kind of secret that stands for a person, and how long one lasts. */
public enum CredentialKind {
    SESSION(14), TOKEN(180), LINK(14);

    private final int days;

    CredentialKind(int days) {
        this.days = days;
    }

    public Duration lifetime() {
        return Duration.ofDays(days);
    }
}
