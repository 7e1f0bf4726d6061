/** Rewrites student classes, so that they count their steps and reach only the allowed part of the JDK. */
package needle.testkit.guard;
