package needle.pictures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import needle.judge.Drawing;
import needle.judge.Grid;
import needle.judge.Grid.Cell;
import needle.judge.Grid.Ink;
import needle.judge.Grid.Row;
import needle.judge.Translated;
import needle.support.answer.Answer;
import needle.support.answer.Question;

/** A student's table or array over the reference's, entry by entry. */
final class TablePicture {
    private static final int MOST_ENTRIES = 26;

    private TablePicture() {
    }

    static Drawing<Translated> of(Translated title, Question question, RecordedCall student, RecordedCall reference) {
        Map<String, String> own = entries(student.answer());
        Map<String, String> right = entries(reference.answer());
        List<String> keys = Stream.concat(right.keySet().stream(), own.keySet().stream()).distinct()
                .limit(MOST_ENTRIES).toList();
        List<Cell> headings = new ArrayList<>();
        List<Cell> ownCells = new ArrayList<>();
        List<Cell> rightCells = new ArrayList<>();
        boolean byLetter = reference.answer() instanceof Answer.Table;
        for (String key : keys) {
            int column = headings.size();
            headings.add(new Cell(column, key, byLetter ? Ink.PLAIN : Ink.HEADING));
            if (student.answer() != null) {
                ownCells.add(new Cell(column, own.getOrDefault(key, ""),
                        Objects.equals(own.get(key), right.get(key)) ? Ink.GOOD : Ink.BAD));
            }
            rightCells.add(new Cell(column, right.getOrDefault(key, ""), Ink.FAINT));
        }
        List<Row<Translated>> rows = new ArrayList<>();
        if (!keys.isEmpty() && !(reference.answer() instanceof Answer.Single)) {
            rows.add(Parts.row(Parts.BLANK, List.copyOf(headings)));
        }
        if (!byLetter && !question.takesText()) {
            rows.add(Parts.letters("pattern", reference.input().pattern(), 0));
        }
        rows.add(side("label.yours", student, own.isEmpty(), ownCells));
        rows.add(side("label.theirs", reference, right.isEmpty(), rightCells));
        Translated description = Parts.say("table", student.result(), reference.result());
        return new Drawing<>(title, Parts.BLANK, Parts.BLANK,
                List.of(new Grid<>(Parts.BLANK, description, List.copyOf(rows))), null);
    }

    private static Row<Translated> side(String label, RecordedCall call, boolean empty, List<Cell> cells) {
        return new Row<>(Parts.say(label), List.copyOf(cells), empty ? call.result() : Parts.BLANK, false);
    }

    private static Map<String, String> entries(Answer answer) {
        Map<String, String> entries = new LinkedHashMap<>();
        if (answer instanceof Answer.Table table) {
            table.entries().forEach((key, value) -> entries.put(Parts.letter(key.toString(), 0), value.toString()));
        } else if (answer instanceof Answer.Numbers numbers) {
            for (int value : numbers.values()) {
                entries.put(Integer.toString(entries.size()), Integer.toString(value));
            }
        } else if (answer instanceof Answer.Single single) {
            entries.put("", single.show(0));
        }
        return entries;
    }
}
