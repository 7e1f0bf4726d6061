/** Turns a failed call into a smallest failing input, a message and a likely cause. */
package needle.support.explain;
