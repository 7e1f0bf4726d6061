/**
 * All that a test suite and the grader know of each other. A suite calls student code through
 * {@link needle.judge.Judge} and throws a {@link needle.judge.Failure} to explain what went wrong.
 */
package needle.judge;
