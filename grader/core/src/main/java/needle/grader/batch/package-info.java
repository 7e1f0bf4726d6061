/** Grades a whole class into a folder of results that survives interruption, and merges such folders. */
package needle.grader.batch;
