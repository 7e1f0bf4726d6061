/** The online judge. */
package needle.grader.server;
