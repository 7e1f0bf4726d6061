/** Turns outcomes into a grade: points, verdicts, the style penalty, and what the feedback level lets through. */
package needle.grader.score;
