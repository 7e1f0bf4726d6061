package needle.grader.server.people;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import needle.grader.lms.TableFile;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.RosterEntry;
import needle.judge.Texts;
import needle.judge.Translated;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;

/** The people in a roster's sheets, with all that was passed over or assumed on the way. */
public final class RosterPeople {
    private static final Texts TEXTS = new Texts(RosterPeople.class);
    private static final String GROUP_NAME = "(?:[\\p{L}\\p{N}._/-]*\\d[\\p{L}\\p{N}._/-]*|\\p{Lu})(?![\\p{L}\\p{N}-])";
    /** One group, and not the first of a list. */
    private static final Pattern HEADING = Pattern.compile("(?U)(?:\\b(?i:группа|группы|group|section)\\b[ :№#]*("
            + GROUP_NAME + ")(?!(?:,| и| and) \\S*\\p{L}\\S*\\d)|(?:班级|班級|行政班) ?[:：] ?(\\S+)"
            + "|(?<!\\S)(\\p{IsHan}{0,8}\\d{2,}班))");

    private final String what;
    private final Map<String, RosterEntry> entries = new LinkedHashMap<>();
    private final List<Translated> passedOver = new ArrayList<>();
    private final List<Translated> assumed = new ArrayList<>();
    /** The group of the rows that follow, as a heading or a merged cell names it. */
    private String group;

    /** Complaints call the roster {@code what}. */
    RosterPeople(String what, List<RosterSheet> sheets) {
        this.what = what;
        for (RosterSheet sheet : sheets) {
            if (sheet.isComplete()) {
                read(sheet, sheets.size() > 1);
            } else if (!sheet.cells().rows().isEmpty()) {
                passedOver.add(TEXTS.translated("passed-sheet", sheet.cells().name()));
            }
        }
        if (entries.isEmpty()) {
            throw TableFile.error(what, "it lists nobody." + passedOver.stream().reduce((earlier, later) -> later)
                    .map(last -> " " + last.en()).orElse(""));
        }
    }

    public List<RosterEntry> entries() {
        return List.copyOf(entries.values());
    }

    public List<Translated> passedOver() {
        return passedOver;
    }

    public List<Translated> assumed() {
        return assumed;
    }

    private void read(RosterSheet sheet, boolean isOneOfSeveral) {
        String name = sheet.cells().name();
        String prefix = isOneOfSeveral && !name.isEmpty() ? name + "!" : "";
        boolean hasGroups = sheet.columns().stream().anyMatch(column -> column.field().plain() == RosterField.GROUP);
        group = null;
        if (!prefix.isEmpty() && !hasGroups && name.matches("(?iu)(?!(sheet|лист|tabelle|工作表) ?\\d+$).*[\\d班].*")) {
            group = groupIn(name).orElse(name);
            assumed.add(TEXTS.translated("assumed-sheet-group", name, group));
        }
        List<List<String>> rows = sheet.cells().rows();
        if (sheet.headerRow() > 0
                && !RosterSheet.isHeader(sheet.columns().stream().map(RosterColumn::title).toList())) {
            assumed.add(TEXTS.translated("assumed-header", prefix + sheet.headerRow()));
        }
        int people = entries.size();
        int withoutGroup = 0;
        boolean belowGap = false;
        for (int i = 0; i < rows.size(); i++) {
            RosterRow row = new RosterRow(sheet, rows.get(i));
            String place = prefix + (i + 1);
            if (row.texts().isEmpty()) {
                belowGap = entries.size() > people;
            } else if (i < sheet.headerRow() - 1) {
                passOver(row, place, "passed-title");
            } else if (i >= sheet.firstRow() && take(row, place, belowGap)) {
                belowGap = false;
                withoutGroup += hasGroups && row.entry(group).group() == null ? 1 : 0;
            }
        }
        if (withoutGroup > 0) {
            assumed.add(TEXTS.translated("assumed-no-group", withoutGroup));
        }
    }

    /** Whether the row is a person. Below an empty row, what cannot be one is taken for the list's footer. */
    private boolean take(RosterRow row, String place, boolean belowGap) {
        group = StringUtils.defaultIfEmpty(row.get(RosterField.MERGED_GROUP), group);
        Optional<String> fault = row.fault();
        if (row.repeatsHeader()) {
            passOver(row, place, "passed-header");
        } else if (row.isNobody()) {
            passOver(row, place, "passed-nobody");
        } else if (row.login().isEmpty()) {
            passOver(row, place, row.name().isEmpty() ? "passed-nobody" : "passed-no-login");
        } else if (row.texts().size() == 1) {
            passOver(row, place, "passed-no-name");
        } else if (fault.isPresent() && (belowGap || row.texts().size() == 2 && groupIn(row).isPresent())) {
            passOver(row, place, "passed-nobody");
        } else if (fault.isPresent()) {
            throw TableFile.error(what, "in row " + place + ", " + fault.get());
        } else {
            RosterEntry entry = row.entry(group);
            RosterEntry earlier = entries.put(Person.key(entry.login()), entry);
            if (earlier != null && !earlier.equals(entry)) {
                throw TableFile.error(what, "in row " + place + ", the login '" + entry.login()
                        + "' is given a second time.");
            } else if (earlier != null) {
                passOver(row, place, "passed-twice");
            }
            return true;
        }
        return false;
    }

    private void passOver(RosterRow row, String place, String reason) {
        String text = StringUtils.abbreviate(String.join(" · ", row.texts()), 100);
        Optional<String> named = groupIn(row).filter(any -> reason.equals("passed-title")
                || row.texts().size() <= 2 && !row.isNobody());
        if (named.isPresent()) {
            group = named.get();
            assumed.add(TEXTS.translated("assumed-heading", place, text, group));
        } else {
            passedOver.add(TEXTS.translated("passed-row", place, text, TEXTS.translated(reason)));
        }
    }

    private static Optional<String> groupIn(RosterRow row) {
        return groupIn(String.join(" ", row.texts()));
    }

    private static Optional<String> groupIn(String text) {
        return HEADING.matcher(StringUtils.left(text, 200)).results().findFirst()
                .map(match -> StringUtils.stripEnd(
                        ObjectUtils.firstNonNull(match.group(1), match.group(2), match.group(3)), "."));
    }
}
