/** The roster, signing in, and what people set for themselves. */
package needle.grader.server.people;
