/** Links a problem's suites to a student's guarded classes and runs them through the JUnit Platform. */
package needle.testkit.run;
