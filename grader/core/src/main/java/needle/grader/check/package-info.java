/** Proves a course: the reference, the stubs, the known solutions, the points and the statements. */
package needle.grader.check;
