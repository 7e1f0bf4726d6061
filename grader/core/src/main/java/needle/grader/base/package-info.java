/** What every stage uses: the two kinds of error, and text in and out. */
package needle.grader.base;
