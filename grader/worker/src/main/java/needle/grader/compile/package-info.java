/** Compiles a submission in memory, so that a broken file costs only the problems that need it. */
package needle.grader.compile;
