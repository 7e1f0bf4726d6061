/** The hidden suites, one class a problem. The grader loads them anew for each submission. */
package needle.hidden;
