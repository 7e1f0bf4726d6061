/** Packs the grader and the course for a service that grades on its own machines. */
package needle.grader.pack;
