/** The log of {@code serve} and {@code work}. */
package needle.grader.server.log;
