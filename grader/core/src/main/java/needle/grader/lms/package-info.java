/** What course sites and spreadsheets read and write: the names in a bulk download, worksheets and the gradebook. */
package needle.grader.lms;
