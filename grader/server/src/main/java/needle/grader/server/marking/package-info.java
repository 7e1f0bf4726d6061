/** What staff do with results: the class, extensions, adjustments, rejudges and exports. */
package needle.grader.server.marking;
