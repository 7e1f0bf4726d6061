/**
 * Reads the statements, and proves that they say what the reference and the suites do.
 *
 * <p>A statement is Markdown with tables, one file a language. These parts of it are checked, and of the first four
 * none may be missing or extra:
 *
 * <ul>
 *   <li><b>Signatures</b>: the lines that start with {@code public} in a {@code java} code block.
 *   <li><b>Budgets</b>: code, in a span or on a line of a block, that starts with {@code steps ≤} or {@code reads ≤}.
 *   <li><b>Examples</b>: code of the form {@code call(...) → value}.
 *   <li><b>Points</b>: a table with a row for each group, its id as code in the first cell and its points in the last.
 *   <li><b>Forbidden calls</b>: one paragraph or list item names both the class and the method as code.
 *   <li><b>Figures</b>: a translation has the tables and code blocks of the English text, in the same order and
 *       with the same numbers in each row.
 *   <li><b>Links</b>: a handout holds only some statements and no image files, so a link leads to the web or to the
 *       guide, {@code ../../student-template/README.md}.
 * </ul>
 *
 * <p>The one picture is the worked example: see {@link needle.grader.statement.DocumentHtml}.
 */
package needle.grader.statement;
