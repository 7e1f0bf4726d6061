package needle.grader.lms;

import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * The cells of one sheet, as they were saved. Rows may differ in length, and empty ones keep their places.
 *
 * @param name empty unless it is a sheet of a workbook
 * @param separator null unless it was CSV, where a cell that holds one may have been split
 */
public record SheetCells(String name, List<List<String>> rows, Character separator) {
    /** A header is looked for in so many rows. */
    public static final int TITLE_ROWS = 30;

    /** A cell without the spaces, plain or not, that people and sites put around it. */
    public static String clean(String cell) {
        return StringUtils.normalizeSpace(StringUtils.replaceChars(cell, "\u200B\uFEFF\u202F", "")).strip();
    }

    /** A number or a login, without what a spreadsheet made of it: 2026001.0, 2 026 001, ="007" or '007. */
    public static String identifier(String cell) {
        String bare = cell.replaceFirst("^=\"(.*)\"$|^'(.*)", "$1$2");
        return bare.matches("\\d{1,3}([ .,]\\d{3})+") ? bare.replaceAll("\\D", "")
                : bare.replaceFirst("^(\\d+)[.,]0+$", "$1");
    }
}
