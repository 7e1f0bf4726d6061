/** What the judge decides, with no storage and no HTTP in it: deadlines, attempts, the score that counts, ranks. */
package needle.grader.server.rules;
