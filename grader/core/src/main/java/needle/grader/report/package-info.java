/**
 * A grade in each format that people and CI systems read. Every report is a pure function of the grade, and makes
 * students' text harmless for its own medium.
 */
package needle.grader.report;
