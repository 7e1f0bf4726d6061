/**
 * Makes a student's own test run, under Maven or an IDE, give the grader's verdicts. JUnit finds these classes through
 * {@code META-INF/services}. They do nothing unless the project has a {@link needle.testkit.home.HomeSetup}.
 */
package needle.testkit.home;
