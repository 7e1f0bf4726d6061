/** Derives attempts and totals from results. */
package needle.grader.server.scores;
