/** What rewritten student code calls while it runs. A student's source cannot name these classes. */
package needle.testkit.guard.runtime;
