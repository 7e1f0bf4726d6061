package needle.grader.lms;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.lms.FilledSheet.Remark;
import needle.grader.lms.FilledSheet.Topic;
import needle.grader.lms.Identity.Site;
import needle.grader.lms.StudentRow.Flag;
import needle.grader.lms.WrittenGrades.Cell;

/** One pass over a worksheet, which decides for each row whether it gets a grade. */
final class Filling {
    private final Table table;
    private final SheetLayout layout;
    private final boolean overwrite;
    private final String columnKey;
    /** How many the site shows. It stores more, so a grade may come back rounded. */
    private final int decimals;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Cell> written;
    private final List<Remark> remarks = new ArrayList<>();
    private int grades;
    private boolean hasForeignDate;

    Filling(Table table, SheetLayout layout, WrittenGrades earlier, boolean overwrite) {
        this.table = table;
        this.layout = layout;
        this.overwrite = overwrite;
        columnKey = layout.site() == Site.MOODLE ? "" : SheetCells.clean(title()).replaceFirst(".*\\((\\d+)\\)$", "$1");
        decimals = layout.students().stream()
                .flatMap(each -> Stream.concat(Stream.of(each.maximum().points()), shown(each).stream()))
                .mapToInt(BigDecimal::scale).reduce(layout.site() == Site.CANVAS ? 2 : 0, Math::max);
        written = new ArrayList<>(earlier.cells());
        table.rows().forEach(row -> rows.add(new ArrayList<>(row)));
    }

    FilledSheet of(List<Mark> marks, RowMatching matching) {
        Map<StudentRow, List<Mark>> claims = new HashMap<>();
        for (Mark mark : marks) {
            List<StudentRow> found = matching.of(mark.owner());
            if (found.isEmpty()) {
                remarks.add(new Remark(Topic.NOT_FILLED, mark.submission(),
                        "no row is clearly this submission's; enter its grade by hand", List.of(mark.submission())));
            }
            found.forEach(student -> claims.computeIfAbsent(student, unused -> new ArrayList<>()).add(mark));
        }
        for (StudentRow student : layout.students()) {
            List<String> row = rows.get(student.row());
            layout.textColumns().forEach(column -> row.set(column, Csv.inert(row.get(column))));
            if (layout.site() == Site.CANVAS) {
                row.set(layout.idColumn(), student.id());
            }
            // Once the sheet shows a grade, the others that Needle offered can only come back by someone's hand.
            written.removeIf(cell -> isFor(cell, student) && !present(student).isEmpty()
                    && !shows(student, cell.grade()));
            fill(student, claims.getOrDefault(student, List.of()));
        }
        return new FilledSheet(csv(), title(), grades, List.copyOf(remarks), advice(), new WrittenGrades(written));
    }

    private void fill(StudentRow student, List<Mark> claims) {
        List<Mark> own = Twins.counted(claims);
        String left = "; left " + (present(student).isEmpty() ? "empty" : "at " + present(student));
        Optional<String> obstacle = obstacle(student, own);
        if (!own.isEmpty()) {
            note(student, claims, own);
        }
        if (obstacle.isPresent()) {
            remark(Topic.NOT_FILLED, student, obstacle.get() + left, claims);
            return;
        }
        BigDecimal grade = student.maximum().scale(own.get(0).score(), own.get(0).maxScore());
        String ours = student.maximum().format(grade);
        if (student.flags().contains(Flag.LOCKED)) {
            remark(Topic.NOT_FILLED, student, "locked in Moodle; Needle gives " + ours + left, own);
        } else if (shows(student, grade)) {
            grades++;
        } else if (present(student).isEmpty()) {
            enter(student, grade);
        } else if (overwrite || written.stream().anyMatch(cell -> isFor(cell, student))) {
            remark(Topic.REPLACED, student, present(student) + " becomes " + ours, own);
            enter(student, grade);
        } else {
            remark(Topic.KEPT, student, "the sheet has " + present(student) + ", Needle gives " + ours, own);
        }
    }

    private void enter(StudentRow student, BigDecimal grade) {
        rows.get(student.row()).set(layout.gradeColumn(), student.maximum().format(grade));
        if (written.stream().noneMatch(cell -> isFor(cell, student) && cell.grade().compareTo(grade) == 0)) {
            written.add(new Cell(columnKey, student.id(), grade));
        }
        hasForeignDate |= student.flags().contains(Flag.FOREIGN_DATE);
        grades++;
    }

    private Optional<String> obstacle(StudentRow student, List<Mark> own) {
        if (present(student).equalsIgnoreCase("EX")) {
            return Optional.of("excused");
        }
        if (own.size() != 1) {
            return Optional.of(own.isEmpty() ? "no submission" : "several submissions (" + names(own) + ")");
        }
        if (own.get(0).maxScore().signum() == 0) {
            return Optional.of("the assignment has no points to scale");
        }
        return own.get(0).score() == null ? Optional.of("not graded") : Optional.empty();
    }

    private void note(StudentRow student, List<Mark> claims, List<Mark> own) {
        if (student.flags().contains(Flag.LATE)) {
            remark(Topic.NOTED, student, "handed in late; no penalty is applied", own);
        }
        if (student.flags().contains(Flag.DRAFT)) {
            remark(Topic.NOTED, student, "a draft that was not submitted", own);
        }
        if (own.size() == 1 && claims.size() > 1) {
            remark(Topic.NOTED, student, "of " + names(claims) + ", the grade is that of " + names(own), claims);
        }
        Identity owner = own.get(0).owner();
        if (owner.site() == Site.NONE && !PersonNames.mentions(owner.name(), student.name())) {
            remark(Topic.NOTED, student, "'" + owner.name() + "' is taken for " + student.label()
                    + " by a number, login or email alone", own);
        }
        if (owner.site() == Site.ROSTER && !RosterMatching.bearsIdentifier(student, owner)) {
            remark(Topic.NOTED, student, "taken for " + owner.label() + " by name alone", own);
        } else if (owner.site() == Site.ROSTER && !student.name().isEmpty()
                && new NameIndex<>(List.of(student), StudentRow::name).find(owner.name()).isEmpty()) {
            remark(Topic.NOTED, student, "taken for " + owner.label() + " by a login, number or email, although the "
                    + "names differ; check it", own);
        }
        if (owner.site() == Site.CANVAS && !RowMatching.isNamedAfter(owner, student)) {
            remark(Topic.NOTED, student, "handed in as '" + owner.name()
                    + "'; if that is a group, its other members' rows are not filled in", own);
        }
    }

    private List<String> advice() {
        List<String> advice = new ArrayList<>();
        if (hasForeignDate) {
            advice.add("Moodle cannot read the dates of its own sheet in this language. When you upload, allow it to "
                    + "update records that were modified more recently, or it will skip the rows graded before.");
        }
        if (layout.commentColumns().stream().flatMap(table::cells).anyMatch(cell -> !cell.isEmpty())) {
            advice.add("The upload has no column of feedback comments, so those in Moodle stay as they are.");
        }
        return advice;
    }

    /** Moodle exports comments without their markup, and would import them over the originals. */
    private String csv() {
        return Csv.render(Stream.concat(Stream.of(table.header()), rows.stream())
                .map(row -> IntStream.range(0, row.size()).filter(i -> !layout.commentColumns().contains(i))
                        .mapToObj(row::get).toList())
                .toList(), ',');
    }

    private String title() {
        return table.header().get(layout.gradeColumn());
    }

    private String present(StudentRow student) {
        String cell = SheetCells.clean(table.rows().get(student.row()).get(layout.gradeColumn()));
        return cell.equals("-") ? "" : cell;
    }

    private Optional<BigDecimal> shown(StudentRow student) {
        return Maximum.number(present(student));
    }

    private boolean shows(StudentRow student, BigDecimal grade) {
        return shown(student).filter(number -> number.compareTo(grade.setScale(decimals, RoundingMode.HALF_UP)) == 0)
                .isPresent();
    }

    private boolean isFor(Cell cell, StudentRow student) {
        return cell.row().equals(student.id()) && cell.column().equals(columnKey);
    }

    private void remark(Topic topic, StudentRow student, String text, List<Mark> marks) {
        remarks.add(new Remark(topic, student.label(), text, marks.stream().map(Mark::submission).toList()));
    }

    private static String names(List<Mark> marks) {
        return marks.stream().map(Mark::submission).collect(Collectors.joining(", "));
    }
}
