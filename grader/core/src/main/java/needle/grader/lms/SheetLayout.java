package needle.grader.lms;

import java.util.List;
import java.util.Set;
import needle.grader.lms.Identity.Site;

/**
 * What a site's table holds, and where.
 *
 * @param textColumns those that students can write in
 * @param commentColumns those that the upload must leave out
 * @param anonymousWord what the sheet calls a participant
 * @param teamsAreGuessed whether the column of teams was told by its place, and so may hold something else
 */
record SheetLayout(Site site, List<StudentRow> students, int idColumn, int gradeColumn, Set<Integer> textColumns,
        Set<Integer> commentColumns, String anonymousWord, boolean teamsAreGuessed) {
}
