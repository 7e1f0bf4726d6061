package needle.grader.lms;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import needle.grader.lms.Identity.Site;

/** The instructor's own Moodle worksheet or Canvas export, to be filled in and uploaded again. */
public final class Worksheet {
    /**
     * A submission's result.
     *
     * @param score null if it has none
     */
    public record Mark(String submission, Identity owner, BigDecimal score, BigDecimal maxScore) {
    }

    /**
     * The sheet to upload.
     *
     * @param grades how many rows got a grade
     * @param gaps a line for each row left as it was, and each submission without a row
     */
    public record Filled(String csv, String column, int grades, List<String> gaps) {
    }

    private final Site site;
    private final Table table;
    private final int nameColumn;
    private final int gradeColumn;
    private final List<StudentRow> seats;
    private final RowMatching seating;

    Worksheet(Site site, Table table, int nameColumn, int gradeColumn, List<StudentRow> seats) {
        Set<String> ids = new HashSet<>();
        for (StudentRow seat : seats) {
            if (!ids.add(seat.id())) {
                throw table.error("it has two rows for " + seat.label() + ". Delete one.");
            }
        }
        this.site = site;
        this.table = table;
        this.nameColumn = nameColumn;
        this.gradeColumn = gradeColumn;
        this.seats = seats;
        this.seating = new RowMatching(site, seats);
    }

    /** Reads either kind. The title of the column to fill may be null. */
    public static Worksheet read(Path file, String columnTitle, String assignmentTitle) {
        Table table = Table.read(file, each -> CanvasSheet.recognises(each) || MoodleSheet.recognises(each));
        return CanvasSheet.recognises(table)
                ? CanvasSheet.read(table, columnTitle, assignmentTitle) : MoodleSheet.read(table, columnTitle);
    }

    /** Refuses a sheet that belongs to another class or assignment. */
    public void requireRowFor(List<Identity> owners) {
        if (owners.stream().allMatch(owner -> seating.of(owner).isEmpty())) {
            throw table.error("none of its " + seats.size() + " rows matches a submission. Download it from the same "
                    + (site == Site.MOODLE ? "Moodle assignment" : "Canvas course") + " as the submissions.");
        }
    }

    public Filled fill(List<Mark> marks) {
        List<String> gaps = new ArrayList<>();
        Map<StudentRow, List<Mark>> claims = new HashMap<>();
        for (Mark mark : marks) {
            List<StudentRow> found = seating.of(mark.owner());
            if (found.isEmpty()) {
                gaps.add(mark.submission() + ": no row is clearly this submission's; enter its grade by hand");
            }
            found.forEach(seat -> claims.computeIfAbsent(seat, unused -> new ArrayList<>()).add(mark));
        }
        List<List<String>> rows = new ArrayList<>();
        table.rows().forEach(row -> rows.add(new ArrayList<>(row)));
        int grades = 0;
        for (StudentRow seat : seats) {
            List<String> row = rows.get(seat.row());
            row.set(nameColumn, Csv.inert(row.get(nameColumn)));
            if (site == Site.CANVAS) {
                row.set(CanvasSheet.ID_COLUMN, seat.id());
            }
            List<Mark> own = claims.getOrDefault(seat, List.of());
            String present = Table.clean(row.get(gradeColumn));
            String obstacle = obstacle(own, present);
            if (obstacle == null) {
                row.set(gradeColumn, seat.maximum().scale(own.get(0).score(), own.get(0).maxScore()));
                grades++;
            } else {
                gaps.add(seat.label() + ": " + obstacle + "; left " + (present.isEmpty() ? "empty" : "at " + present));
            }
        }
        rows.add(0, table.header());
        return new Filled(Csv.render(rows, ','), table.header().get(gradeColumn), grades, gaps);
    }

    private static String obstacle(List<Mark> own, String present) {
        if (present.equalsIgnoreCase("EX")) {
            return "excused";
        }
        if (own.size() != 1) {
            return own.isEmpty() ? "no submission"
                    : "several submissions (" + String.join(", ", own.stream().map(Mark::submission).toList()) + ")";
        }
        if (own.get(0).maxScore().signum() == 0) {
            return "the assignment has no points to scale";
        }
        return own.get(0).score() == null ? "not graded" : null;
    }
}
