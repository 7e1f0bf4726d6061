package needle.grader.server.rules;

import java.time.Instant;

/**
 * What one request handed in. Its files never change. The API and the pages call it a submission; in the code that word
 * is taken by the sources that are read out of it.
 *
 * @param hash of its files' names and bytes
 * @param wasSetAside whether the grader ever gave up on it
 */
public record Upload(long id, String assignment, long person, Instant receivedAt, String hash, boolean wasSetAside) {
}
