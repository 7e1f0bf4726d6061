/** The one place that cuts what a student sees. */
package needle.grader.server.view;
