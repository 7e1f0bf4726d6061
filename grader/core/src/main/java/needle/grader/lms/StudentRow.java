package needle.grader.lms;

import java.util.List;
import java.util.Set;

/**
 * A student's row in a worksheet.
 *
 * @param row its index in the table
 * @param name empty under anonymous marking
 * @param team empty unless the site has the student hand in with a team
 * @param aliases what else the sheet calls the student: student number, login, email
 */
record StudentRow(int row, String id, String name, String team, List<String> aliases, Maximum maximum,
        Set<Flag> flags) {
    /** What the sheet says of the student's work. */
    enum Flag {
        LATE, DRAFT, LOCKED,
        /** The grade's last change has a date that Moodle's own import cannot read. */
        FOREIGN_DATE
    }

    StudentRow {
        aliases = aliases.stream().filter(alias -> !alias.isEmpty() && !alias.equals(name)).map(SheetCells::identifier)
                .toList();
    }

    String label() {
        return (name + " (" + id + ")").strip();
    }
}
