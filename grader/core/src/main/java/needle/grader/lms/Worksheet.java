package needle.grader.lms;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import needle.grader.lms.Identity.Site;

/** The instructor's own Moodle worksheet or Canvas export, to be filled in and uploaded again. */
public final class Worksheet {
    private final Table table;
    private final SheetLayout layout;

    private Worksheet(Table table, SheetLayout layout) {
        Set<String> ids = new HashSet<>();
        for (StudentRow student : layout.students()) {
            if (!ids.add(student.id())) {
                throw table.error("it has two rows for " + student.label() + ". Delete one.");
            }
        }
        this.table = table;
        this.layout = layout;
    }

    /** Reads either kind. The title of the column to fill may be null. */
    public static Worksheet read(Path file, String columnTitle, String assignmentTitle) {
        return read(file.toString(), Table.content(file), columnTitle, assignmentTitle);
    }

    /** The same for an upload, which complaints will call {@code file}. */
    public static Worksheet read(String file, byte[] content, String columnTitle, String assignmentTitle) {
        Table table = Table.read(file, content, each -> CanvasSheet.recognises(each) || MoodleSheet.recognises(each));
        return new Worksheet(table, CanvasSheet.recognises(table)
                ? CanvasSheet.read(table, columnTitle, assignmentTitle) : MoodleSheet.read(table, columnTitle));
    }

    /** Refuses a sheet that belongs to another class or assignment. */
    public void requireRowFor(List<Identity> owners) {
        RowMatching matching = new RowMatching(layout, owners);
        if (owners.stream().allMatch(owner -> matching.of(owner).isEmpty())) {
            throw table.error("none of its " + layout.students().size() + " rows matches a submission. Download it "
                    + "from the same " + (layout.site() == Site.MOODLE ? "Moodle assignment" : "Canvas course")
                    + " as the submissions.");
        }
    }

    /** Who these are in Moodle, for work that did not come from there. Members of teams are left out. */
    public Map<Identity, Identity> inMoodle(List<Identity> owners) {
        RowMatching matching = new RowMatching(layout, owners);
        Map<Identity, Identity> found = new HashMap<>();
        for (Identity owner : layout.site() == Site.MOODLE ? owners : List.<Identity>of()) {
            matching.of(owner).stream().filter(student -> student.team().isEmpty()).findFirst()
                    .ifPresent(student -> found.put(owner, new Identity(Site.MOODLE,
                            student.name().isEmpty() ? layout.anonymousWord() : student.name(), student.id())));
        }
        return found;
    }

    /** Enters the marks. A grade that is in the sheet stays, unless it is among the earlier ones or is overwritten. */
    public FilledSheet fill(List<Mark> marks, WrittenGrades earlier, boolean overwrite) {
        return fill(marks, List.of(), earlier, overwrite);
    }

    /** The same for a roster, on which some people have no mark. No mark goes into one of their rows. */
    public FilledSheet fill(List<Mark> marks, List<Identity> roster, WrittenGrades earlier, boolean overwrite) {
        List<Identity> everyone = Stream.concat(marks.stream().map(Mark::owner), roster.stream()).toList();
        return new Filling(table, layout, earlier, overwrite).of(marks, new RowMatching(layout, everyone));
    }
}
