/** Finds a student's sources in whatever was handed in: folders, archives and loose files, in any encoding. */
package needle.grader.intake;
