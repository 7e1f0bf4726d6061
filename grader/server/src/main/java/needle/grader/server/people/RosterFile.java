package needle.grader.server.people;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import needle.grader.lms.TableFile;

/** A roster as a course site, a dean's office or a spreadsheet saved it, and how it is read. */
public final class RosterFile {
    private final String what;
    private final TableFile table;
    private final RosterChoices choices;
    private final List<RosterSheet> sheets;

    /** Throws only if the file is no table at all. Whatever else is wrong, its columns can be shown and corrected. */
    public RosterFile(String fileName, byte[] content, RosterChoices choices) {
        this.what = "The roster " + fileName;
        this.choices = choices;
        table = TableFile.read(what, content, choices.charset(), RosterSheet::fit);
        sheets = table.sheets().stream().map(cells -> RosterSheet.of(cells, choices)).toList();
    }

    /** Null for a workbook. */
    public Charset charset() {
        return table.charset();
    }

    public boolean isCharsetGuessed() {
        return table.guessed();
    }

    /** Counted from 1; 0 if there is none. */
    public int headerRow() {
        return used().stream().mapToInt(RosterSheet::headerRow).findFirst().orElse(0);
    }

    /** Those that hold anything. A column that several sheets have is listed once. */
    public List<RosterColumn> columns() {
        Map<String, RosterColumn> byName = new LinkedHashMap<>();
        used().stream().flatMap(sheet -> sheet.columns().stream())
                .filter(column -> !(column.title() + column.sample()).isEmpty())
                .forEach(column -> byName.putIfAbsent(column.name(), column));
        return List.copyOf(byName.values());
    }

    public RosterPeople people() {
        String names = columns().stream().map(RosterColumn::name).collect(Collectors.joining(", "));
        for (String chosen : choices.columns().keySet()) {
            if (sheets.stream().flatMap(sheet -> sheet.columns().stream()).noneMatch(each -> each.answersTo(chosen))) {
                throw TableFile.error(what, "it has no column '" + chosen + "'. It has: " + names + ".");
            }
        }
        if (sheets.stream().noneMatch(RosterSheet::isComplete)) {
            boolean hasNames = columns().stream()
                    .anyMatch(column -> column.field() == RosterField.NAME || column.field() == RosterField.SURNAME);
            throw TableFile.error(what, "it has no header row with " + (hasNames ? "" : "a name, and ")
                    + "a login, student number or email. " + (columns().size() < 2 ? "It needs a column for each."
                            : "Say which column holds what, or add one. It has: " + names + "."));
        }
        used().forEach(this::requireOneColumnEach);
        return new RosterPeople(what, sheets);
    }

    private void requireOneColumnEach(RosterSheet sheet) {
        Map<RosterField, RosterColumn> first = new EnumMap<>(RosterField.class);
        for (RosterColumn column : sheet.columns()) {
            RosterColumn other = first.putIfAbsent(column.field().plain(), column);
            if (other != null && column.field() != RosterField.IGNORED) {
                throw TableFile.error(what, "it has two columns for the " + column.field() + ", " + other.name()
                        + " and " + column.name() + ". Say which to take, or put one list below the other.");
            }
        }
    }

    /** The sheets that hold people, or failing any, all. */
    private List<RosterSheet> used() {
        List<RosterSheet> complete = sheets.stream().filter(RosterSheet::isComplete).toList();
        return complete.isEmpty() ? sheets : complete;
    }
}
