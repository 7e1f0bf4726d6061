/** The JVM in which student code is compiled, checked and run, and the messages that it exchanges. */
package needle.grader.worker;
