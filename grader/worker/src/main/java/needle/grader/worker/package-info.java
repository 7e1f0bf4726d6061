/** The JVM in which student code is compiled, checked and run. */
package needle.grader.worker;
