package needle.grader.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import needle.grader.lms.Identity.Site;

/** Moodle's offline grading worksheet. Its titles are in the teacher's language, and its columns vary by site. */
final class MoodleSheet {
    private static final Pattern PARTICIPANT = Pattern.compile("\\p{L}[\\p{L}\\p{M}/*: ]*\\d+");
    private static final List<String> IDENTIFIER = List.of("Identifier", "Идентификатор", "标识符");
    private static final List<String> NAME = List.of("Full name", "Полное имя", "全名");
    private static final List<String> STATUS = List.of("Status", "Статус", "状态");
    private static final List<String> TEAM = List.of("Group", "Группа", "小组");
    private static final List<String> GRADE = List.of("Grade", "Оценка", "成绩");
    private static final List<String> MAXIMUM = List.of("Maximum grade", "Максимальная оценка", "最高分");

    private MoodleSheet() {
    }

    /** In other languages it is known by its first column: one word for "participant", then a number. */
    static boolean recognises(Table table) {
        if (table.column(IDENTIFIER).equals(OptionalInt.of(0))) {
            return true;
        }
        List<String> first = table.rows().stream().map(row -> Table.clean(row.get(0))).toList();
        return !PARTICIPANT.matcher(table.header().get(0)).matches() && !table.header().contains("")
                && first.stream().allMatch(PARTICIPANT.asMatchPredicate())
                && first.stream().map(cell -> cell.replaceAll("\\d", "")).distinct().count() == 1;
    }

    static Worksheet read(Table table, String columnTitle) {
        int grade = table.column(columnTitle == null ? GRADE : List.of(Table.clean(columnTitle)))
                .orElseThrow(() -> table.error("it has no column '" + (columnTitle == null ? "Grade" : columnTitle)
                        + "'. Name the column for grades with --gradebook-column, from: "
                        + String.join(", ", table.header()) + "."));
        int maximum = table.column(MAXIMUM).orElse(Math.min(grade + 1, table.header().size() - 1));
        if (grade == 0 || grade == maximum) {
            throw table.error("the column '" + table.header().get(grade) + "' is not one for grades with a maximum.");
        }
        int status = table.column(STATUS).orElse(1);
        List<StudentRow> seats = new ArrayList<>();
        for (List<String> row : table.rows()) {
            String identifier = Table.clean(row.get(0));
            if (!PARTICIPANT.matcher(identifier).matches()) {
                throw table.error("'" + identifier + "' is not an identifier such as 'Participant 4711'.");
            }
            seats.add(new StudentRow(seats.size(), identifier.replaceAll("\\D", ""), cell(row, table.column(NAME)),
                    cell(row, table.column(TEAM)), row.subList(1, status).stream().map(Table::clean).toList(),
                    StudentRow.Maximum.parse(row.get(maximum), table, maximum)));
        }
        return new Worksheet(Site.MOODLE, table, table.column(NAME).orElse(0), grade, seats);
    }

    private static String cell(List<String> row, OptionalInt column) {
        return column.isPresent() ? Table.clean(row.get(column.getAsInt())) : "";
    }
}
