package needle.grader.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import needle.grader.lms.Identity.Site;

/** Canvas's gradebook export, which has a column for every assignment of the course. */
final class CanvasSheet {
    private static final Pattern ASSIGNMENT = Pattern.compile("(.*) \\((\\d+)\\)");

    private CanvasSheet() {
    }

    /** A course may have the names exported in two columns. */
    static boolean recognises(Table table) {
        List<String> titles = table.header().stream().limit(3)
                .map(title -> SheetCells.clean(title).replace(" ", "").toLowerCase(Locale.ROOT)).toList();
        return titles.subList(0, 2).equals(List.of("student", "id"))
                || titles.equals(List.of("lastname", "firstname", "id"));
    }

    static SheetLayout read(Table table, String columnTitle, String assignmentTitle) {
        int grade = gradeColumn(table, columnTitle, assignmentTitle);
        Maximum maximum = table.rows().stream()
                .filter(row -> SheetCells.clean(row.get(0) + row.get(1)).equalsIgnoreCase("Points Possible"))
                .map(row -> Maximum.parseUnlessThousands(row.get(grade), table, grade))
                .findFirst()
                .orElseThrow(() -> table.error("it has no row 'Points Possible' to scale by. Export it again."));
        int idColumn = table.column(List.of("ID")).orElse(1);
        int section = Math.max(idColumn + 1, table.column(List.of("Section")).orElse(0));
        List<StudentRow> students = new ArrayList<>();
        for (int i = 0; i < table.rows().size(); i++) {
            List<String> row = table.rows().get(i).stream().map(SheetCells::clean).toList();
            if (!row.get(idColumn).isEmpty()) {
                // A data tool that saved the sheet may have turned 512 into 512.0.
                String id = row.get(idColumn).replaceFirst("[.,]0+$", "");
                students.add(new StudentRow(i, id, String.join(", ", row.subList(0, idColumn)), "",
                        row.subList(idColumn + 1, section), maximum, Set.of()));
            }
        }
        return new SheetLayout(Site.CANVAS, students, idColumn, grade,
                IntStream.range(0, idColumn).boxed().collect(Collectors.toSet()), Set.of(), "", false);
    }

    /** The column that was named, or else the only assignment, or else the one with the assignment's title. */
    private static int gradeColumn(Table table, String columnTitle, String assignmentTitle) {
        List<Integer> assignments = IntStream.range(2, table.header().size())
                .filter(i -> ASSIGNMENT.matcher(SheetCells.clean(table.header().get(i))).matches()).boxed().toList();
        if (columnTitle == null && assignments.size() == 1) {
            return assignments.get(0);
        }
        String wanted = SheetCells.clean(columnTitle == null ? assignmentTitle : columnTitle);
        List<Integer> named = IntStream.range(2, table.header().size())
                .filter(i -> answersTo(SheetCells.clean(table.header().get(i)), wanted)).boxed().toList();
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
