package needle.grader.server.rules;

import java.time.Instant;

/**
 * What one request handed in. It never changes. The API and the pages call it a submission; in the code that word is
 * taken by the sources that are read out of it.
 *
 * @param hash of its files' names and bytes
 */
public record Upload(long id, String assignment, long person, Instant receivedAt, String hash) {
}
