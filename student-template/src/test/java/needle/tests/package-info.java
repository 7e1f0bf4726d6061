/** The public tests, one class a problem. A test's tag is the group of points that it belongs to. */
package needle.tests;
