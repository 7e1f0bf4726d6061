package needle.grader.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import needle.grader.lms.Identity.Site;

/** Canvas's gradebook export, which has a column for every assignment of the course. */
final class CanvasSheet {
    static final int ID_COLUMN = 1;

    private static final Pattern ASSIGNMENT = Pattern.compile("(.*) \\((\\d+)\\)");

    private CanvasSheet() {
    }

    static boolean recognises(Table table) {
        return table.column(List.of("Student")).equals(OptionalInt.of(0))
                && table.column(List.of("ID")).equals(OptionalInt.of(ID_COLUMN));
    }

    static Worksheet read(Table table, String columnTitle, String assignmentTitle) {
        int grade = gradeColumn(table, columnTitle, assignmentTitle);
        StudentRow.Maximum maximum = table.rows().stream()
                .filter(row -> Table.clean(row.get(0)).equalsIgnoreCase("Points Possible"))
                .map(row -> StudentRow.Maximum.parse(row.get(grade), table, grade))
                .findFirst()
                .orElseThrow(() -> table.error("it has no row 'Points Possible' to scale by. Export it again."));
        int section = table.column(List.of("Section")).orElse(2);
        List<StudentRow> seats = new ArrayList<>();
        for (int i = 0; i < table.rows().size(); i++) {
            List<String> row = table.rows().get(i).stream().map(Table::clean).toList();
            if (!row.get(ID_COLUMN).isEmpty()) {
                // A data tool that saved the sheet may have turned 512 into 512.0.
                String id = row.get(ID_COLUMN).replaceFirst("[.,]0+$", "");
                seats.add(new StudentRow(i, id, row.get(0), "", row.subList(2, section), maximum));
            }
        }
        return new Worksheet(Site.CANVAS, table, 0, grade, seats);
    }

    /** The column that was named, or else the only assignment, or else the one with the assignment's title. */
    private static int gradeColumn(Table table, String columnTitle, String assignmentTitle) {
        List<Integer> assignments = IntStream.range(2, table.header().size())
                .filter(i -> ASSIGNMENT.matcher(Table.clean(table.header().get(i))).matches()).boxed().toList();
        if (columnTitle == null && assignments.size() == 1) {
            return assignments.get(0);
        }
        String wanted = Table.clean(columnTitle == null ? assignmentTitle : columnTitle);
        List<Integer> named = IntStream.range(2, table.header().size())
                .filter(i -> answersTo(Table.clean(table.header().get(i)), wanted)).boxed().toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        if (assignments.isEmpty()) {
            throw table.error("it has no assignment column. Create the assignment in Canvas and export again.");
        }
        throw table.error((named.isEmpty() ? "no" : "more than one") + " column is called '" + wanted
                + "'. Choose one with --gradebook-column: " + assignments.stream()
                        .map(i -> "'" + table.header().get(i) + "'").collect(Collectors.joining(", ")) + ".");
    }

    private static boolean answersTo(String title, String wanted) {
        Matcher parts = ASSIGNMENT.matcher(title);
        return title.equalsIgnoreCase(wanted)
                || parts.matches() && (parts.group(1).equalsIgnoreCase(wanted) || parts.group(2).equals(wanted));
    }
}
