/** Starts workers in their sandbox, watches them, and carries on when one is lost. It never parses student code. */
package needle.grader.supervisor;
