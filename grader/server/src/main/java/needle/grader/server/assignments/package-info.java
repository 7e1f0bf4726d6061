/** Setting assignments, and the pages that list and hand them out. */
package needle.grader.server.assignments;
