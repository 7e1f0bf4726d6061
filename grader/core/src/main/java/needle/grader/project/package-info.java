/**
 * Opens an instructor's ordinary Maven and JUnit 5 project as a course. The project is built and then rewritten, under
 * its own {@code target} folder, into the layout of {@link needle.grader.course.Kit}, so nothing else in Needle has to
 * know where a course came from.
 */
package needle.grader.project;
