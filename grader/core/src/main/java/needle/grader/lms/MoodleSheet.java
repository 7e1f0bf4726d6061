package needle.grader.lms;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import needle.grader.lms.Identity.Site;
import needle.grader.lms.StudentRow.Flag;

/**
 * Moodle's offline grading worksheet. Its titles are in the teacher's language, and its columns vary by site. Where a
 * title is not known, a column is told by Moodle's order: identifier, name, identity fields, status, team, grade,
 * maximum, whether the grade can be changed, the submission's date, online text, the grade's date, comments.
 */
final class MoodleSheet {
    /** Whoever may see through anonymous marking gets the name in brackets. */
    private static final Pattern PARTICIPANT =
            Pattern.compile("(?<word>\\p{L}[\\p{L}\\p{M}/*: ]*?) ?(?<id>\\d+)( ?[(（](?<name>.*)[)）])?");
    private static final List<String> IDENTIFIER = List.of("Identifier", "Идентификатор", "标识符");
    private static final List<String> NAME = List.of("Full name", "Полное имя", "全名");
    private static final List<String> STATUS = List.of("Status", "Статус", "状态", "Statut", "Estado", "Stato");
    private static final List<String> TEAM = List.of("Group", "Groups", "Группа", "Группы", "小组", "Gruppe", "Gruppen",
            "Groupe", "Groupes", "Grupo", "Grupos", "Gruppo", "Gruppi");
    private static final List<String> GRADE = List.of("Grade", "Оценка", "成绩");
    private static final List<String> MAXIMUM = List.of("Maximum grade", "Максимальная оценка", "最高分");
    private static final List<String> SCALE = List.of("Scale", "Шкала", "等级", "量表", "Skala", "Barème", "Escala");
    private static final List<String> CHANGEABLE =
            List.of("Grade can be changed", "Оценка может быть изменена", "允许更改成绩");
    private static final List<String> COMMENTS = List.of("Feedback comments", "Отзыв в виде комментария", "反馈意见");
    private static final Pattern NO = Pattern.compile("(?iu)no|нет|否|不|nein|non|não|nee|nie|ні");
    private static final Pattern LATE =
            Pattern.compile("(?iuU)\\blate\\b|опозда|позже|迟|晚|逾期|spät|retard|retraso|tarde|ritardo");
    private static final Pattern DRAFT = Pattern.compile("(?iu)draft|черновик|草稿|entwurf|brouillon|borrador|bozza");
    private static final Pattern DATE = Pattern.compile("(?=.{0,60}$)(?=.*\\d{4}).*\\d:\\d\\d.*");

    private final Table table;
    private final int grade;
    private final int maximum;
    private final OptionalInt status;
    private final OptionalInt name;
    private final OptionalInt team;
    private final OptionalInt gradeDate;

    private MoodleSheet(Table table, String columnTitle) {
        this.table = table;
        grade = table.column(columnTitle == null ? GRADE : List.of(SheetCells.clean(columnTitle)))
                .orElseThrow(() -> table.error("it has no column '" + (columnTitle == null ? "Grade" : columnTitle)
                        + "'. Name the column for grades with --gradebook-column, from: "
                        + String.join(", ", table.header()) + "."));
        maximum = table.column(MAXIMUM).orElse(Math.min(grade + 1, table.header().size() - 1));
        if (grade == 0 || grade == maximum) {
            throw table.error("the column '" + table.header().get(grade) + "' is not one for grades with a maximum.");
        }
        status = table.column(STATUS);
        name = table.column(NAME).isPresent() ? table.column(NAME)
                : IntStream.of(1).filter(i -> i < status.orElse(grade) && holdsNames(i)).findFirst();
        team = table.column(TEAM).isPresent() ? table.column(TEAM) : IntStream.of(grade - 1)
                .filter(i -> i > status.orElse(name.orElse(0) + 1)).findFirst();
        gradeDate = IntStream.range(maximum + 1, table.header().size()).filter(this::holdsDates).max();
    }

    /** In other languages it is known by its first column: one word for "participant", then a number. */
    static boolean recognises(Table table) {
        if (table.column(IDENTIFIER).equals(OptionalInt.of(0))) {
            return true;
        }
        List<Matcher> first =
                table.rows().stream().map(row -> PARTICIPANT.matcher(SheetCells.clean(row.get(0)))).toList();
        return !PARTICIPANT.matcher(table.header().get(0)).matches() && !table.header().contains("")
                && first.stream().allMatch(Matcher::matches)
                && first.stream().map(cell -> cell.group("word")).distinct().count() == 1;
    }

    static SheetLayout read(Table table, String columnTitle) {
        return new MoodleSheet(table, columnTitle).layout();
    }

    private SheetLayout layout() {
        if (table.column(SCALE).isPresent() && !table.rows().isEmpty()) {
            throw table.error("the assignment is graded on the scale '"
                    + cell(table.rows().get(0), table.column(SCALE)) + "', and only you can say what score earns which"
                    + " step. Have Moodle grade it in points, or leave the sheet out and enter the steps by hand.");
        }
        List<StudentRow> students = new ArrayList<>();
        table.rows().forEach(row -> students.add(student(students.size(), row)));
        int width = table.header().size();
        Set<Integer> text = IntStream.range(1, width).filter(i -> i != grade && i != maximum && !holdsDates(i))
                .boxed().collect(Collectors.toSet());
        Set<Integer> comments =
                IntStream.concat(table.column(COMMENTS).stream(), IntStream.range(afterGradeDate(), width))
                        .boxed().collect(Collectors.toSet());
        return new SheetLayout(Site.MOODLE, students, 0, grade, text, comments,
                students.isEmpty() ? "" : participant(table.rows().get(0)).group("word"), table.column(TEAM).isEmpty());
    }

    /** Titles of the two dates differ only in their brackets. The second is needed whatever its cells look like. */
    private int afterGradeDate() {
        int bracketed = IntStream.range(maximum + 1, table.header().size())
                .filter(i -> table.header().get(i).matches(".*[)）]\\s*")).max().orElse(-1);
        int last = Math.max(bracketed, gradeDate.orElse(-1));
        return last < 0 ? table.header().size() : last + 1;
    }

    private StudentRow student(int index, List<String> row) {
        Matcher identifier = participant(row);
        String id = identifier.group("id");
        String shown = cell(row, name);
        Matcher masked = PARTICIPANT.matcher(shown.isEmpty() ? identifier.group() : shown);
        if (masked.matches() && masked.group("id").equals(id)
                && PersonNames.same(masked.group("word"), identifier.group("word"))) {
            shown = masked.group("name") == null ? "" : masked.group("name");
        }
        List<String> aliases =
                row.subList(1, Math.max(1, status.orElse(grade))).stream().map(SheetCells::clean).toList();
        // Moodle shows up to five decimals and never groups thousands, but an English spreadsheet may.
        String most = row.get(maximum);
        return new StudentRow(index, id, shown, cell(row, team), aliases, isEnglish() && most.contains(",")
                ? Maximum.parseUnlessThousands(most, table, maximum) : Maximum.parse(most, table, maximum), flags(row));
    }

    private Matcher participant(List<String> row) {
        Matcher identifier = PARTICIPANT.matcher(SheetCells.clean(row.get(0)));
        if (!identifier.matches()) {
            throw table.error("'" + SheetCells.clean(row.get(0))
                    + "' is not an identifier such as 'Participant 4711'.");
        }
        return identifier;
    }

    private Set<Flag> flags(List<String> row) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        if (LATE.matcher(cell(row, status)).find()) {
            flags.add(Flag.LATE);
        }
        if (DRAFT.matcher(cell(row, status)).find()) {
            flags.add(Flag.DRAFT);
        }
        // A column for the marking workflow may come between.
        IntStream changeable = table.column(CHANGEABLE).isPresent() ? table.column(CHANGEABLE).stream()
                : IntStream.range(maximum + 1, Math.min(maximum + 3, row.size()));
        if (changeable.anyMatch(i -> NO.matcher(SheetCells.clean(row.get(i))).matches())) {
            flags.add(Flag.LOCKED);
        }
        if (!isEnglish() && (DATE.matcher(cell(row, gradeDate)).matches() || !row.get(grade).isBlank())) {
            flags.add(Flag.FOREIGN_DATE);
        }
        return flags;
    }

    private boolean isEnglish() {
        return SheetCells.clean(table.header().get(0)).equalsIgnoreCase(IDENTIFIER.get(0));
    }

    /** Under anonymous marking the second column is the status, which many rows share. */
    private boolean holdsNames(int column) {
        return status.isPresent() || 2 * table.cells(column).distinct().count() > table.rows().size();
    }

    private boolean holdsDates(int column) {
        return table.cells(column).allMatch(cell -> cell.equals("-") || DATE.matcher(cell).matches());
    }

    private static String cell(List<String> row, OptionalInt column) {
        return column.isPresent() ? SheetCells.clean(row.get(column.getAsInt())) : "";
    }
}
