/** The messages between a worker and the process that supervises it. */
package needle.grader.protocol;
