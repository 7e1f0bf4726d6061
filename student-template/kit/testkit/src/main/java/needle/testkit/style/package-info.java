/** Runs Checkstyle as a library, with the kit's own copy of the students' rules. */
package needle.testkit.style;
