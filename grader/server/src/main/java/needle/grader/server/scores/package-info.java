/** Derives attempts and totals from results. Whatever staff change goes through {@code Changes}. */
package needle.grader.server.scores;
