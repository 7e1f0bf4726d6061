/** What is being taught and set: the kit's files, its problems, and an instructor's assignment. */
package needle.grader.course;
