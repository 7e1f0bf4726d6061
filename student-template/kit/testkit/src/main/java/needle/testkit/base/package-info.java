/** Small types that the grader and a student's test run both use. */
package needle.testkit.base;
