package needle.grader.batch;

import java.util.List;

/**
 * Files and folders that lie side by side at the level of the students.
 *
 * @param group the folders or downloads around them; empty for the top of the class
 * @param amongGroups whether everything beside them is a group, so that a file without sources is only a note
 */
record Section(String group, List<Node> nodes, boolean amongGroups) {
}
