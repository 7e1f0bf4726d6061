/** Keeping the judge running: health, metrics, the queue and the audit log. */
package needle.grader.server.operations;
