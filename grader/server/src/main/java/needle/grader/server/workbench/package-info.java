/** Where a student works: the statement, the editor, submitting, and the report. */
package needle.grader.server.workbench;
