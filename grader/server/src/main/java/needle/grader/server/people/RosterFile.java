package needle.grader.server.people;

import java.io.IOException;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.base.FileNames;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.grader.lms.Csv;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PersonRole;
import needle.grader.server.rules.RosterEntry;
import org.apache.commons.lang3.StringUtils;

/** Reads a roster as a spreadsheet saves it: any of our encodings, any separator, and perhaps a title on top. */
public final class RosterFile {
    private static final int TITLE_LINES = 10;
    private static final int LONGEST_CELL = 200;
    private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}._@+-]{0,99}");
    /** What a spreadsheet makes of a long student number. */
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");
    private static final List<String> STUDENT = List.of("student", "студент", "学生");
    private static final List<String> STAFF = List.of("staff", "преподаватель", "教师");

    private enum Column {
        LOGIN("login", "логин", "账号", "学号"), NAME("name", "full name", "фио", "姓名"), ROLE("role", "роль", "角色"),
        GROUP("group", "группа", "班级"), EMAIL("email", "e-mail", "почта", "邮箱");

        private final List<String> titles;

        Column(String... titles) {
            this.titles = List.of(titles);
        }
    }

    private final String fileName;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private int width;

    private RosterFile(String fileName) {
        this.fileName = fileName;
    }

    public static List<RosterEntry> read(String fileName, byte[] content) {
        return new RosterFile(fileName).entries(TextDecoder.decode(content));
    }

    private List<RosterEntry> entries(String text) {
        if (text.indexOf('\0') >= 0) {
            throw error("it is not text. If it is an Excel workbook, save it as CSV.");
        }
        List<String> lines = List.of(text.split("\n"));
        for (int skipped = 0; skipped < Math.min(TITLE_LINES, lines.size()); skipped++) {
            for (char separator : ",;\t|，；".toCharArray()) {
                if (isHeader(lines.get(skipped), separator)) {
                    return rows(String.join("\n", lines.subList(skipped + 1, lines.size())), separator, skipped + 2);
                }
            }
        }
        throw error("it has no header row with the columns 'login' and 'name'.");
    }

    private boolean isHeader(String line, char separator) {
        List<String> titles = Stream.of(StringUtils.splitPreserveAllTokens(line, separator))
                .map(title -> Person.key(clean(title.replace("\"", "")))).toList();
        columns.clear();
        width = titles.size();
        for (Column column : Column.values()) {
            column.titles.stream().filter(titles::contains).findFirst()
                    .ifPresent(title -> columns.put(column, titles.indexOf(title)));
        }
        boolean found = columns.containsKey(Column.LOGIN) && columns.containsKey(Column.NAME);
        for (int index : found ? columns.values() : List.<Integer>of()) {
            if (titles.lastIndexOf(titles.get(index)) != index) {
                throw error("it has two columns called '" + titles.get(index) + "'.");
            }
        }
        return found;
    }

    private List<RosterEntry> rows(String text, char separator, int firstRow) {
        List<List<String>> rows;
        try {
            rows = Csv.parse(text, separator);
        } catch (IOException e) {
            throw error("a quotation mark in it is not closed, or has text after it.");
        }
        Map<String, RosterEntry> entries = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = rows.get(i).stream().map(RosterFile::clean).toList();
            String where = "in row " + (firstRow + i) + ", ";
            if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                throw error(where + "there are more cells than in the header. Put a name with '" + separator
                        + "' in quotation marks.");
            }
            boolean repeatsHeader = Column.LOGIN.titles.contains(Person.key(cell(cells, Column.LOGIN)))
                    && Column.NAME.titles.contains(Person.key(cell(cells, Column.NAME)));
            if (!repeatsHeader && !cells.stream().allMatch(String::isEmpty)) {
                RosterEntry entry = entry(cells, where);
                RosterEntry earlier = entries.put(Person.key(entry.login()), entry);
                if (earlier != null && !earlier.equals(entry)) {
                    throw error(where + "the login '" + entry.login() + "' is given a second time.");
                }
            }
        }
        if (entries.isEmpty()) {
            throw error("it lists nobody.");
        }
        return List.copyOf(entries.values());
    }

    private RosterEntry entry(List<String> cells, String where) {
        String login = Normalizer.normalize(cell(cells, Column.LOGIN), Normalizer.Form.NFKC);
        if (ROUNDED.matcher(login).matches()) {
            throw error(where + "the spreadsheet has rounded the login to " + login + ". Format that column as text.");
        }
        if (!LOGIN.matcher(login).matches()) {
            throw error(where + (login.isEmpty() ? "the login is missing."
                    : "the login '" + login + "' is not one word of letters, digits and . _ @ + -"));
        }
        if (cell(cells, Column.NAME).isEmpty()) {
            throw error(where + "the name is missing.");
        }
        if (columns.keySet().stream().anyMatch(column -> cell(cells, column).length() > LONGEST_CELL)) {
            throw error(where + "a cell has more than " + LONGEST_CELL + " characters.");
        }
        return new RosterEntry(login, cell(cells, Column.NAME), role(cell(cells, Column.ROLE), where),
                cell(cells, Column.GROUP), cell(cells, Column.EMAIL));
    }

    private PersonRole role(String cell, String where) {
        if (cell == null) {
            return null;
        } else if (cell.isEmpty() || STUDENT.contains(Person.key(cell))) {
            return PersonRole.STUDENT;
        } else if (STAFF.contains(Person.key(cell))) {
            return PersonRole.STAFF;
        }
        throw error(where + "the role '" + cell + "' is neither 'student' nor 'staff'.");
    }

    /** Null if there is no such column. */
    private String cell(List<String> cells, Column column) {
        Integer index = columns.get(column);
        if (index == null) {
            return null;
        }
        return index < cells.size() ? cells.get(index) : "";
    }

    private static String clean(String cell) {
        return FileNames.composed(cell.replaceAll("[\\u200B\\uFEFF]", "").replaceAll("[\\h\\v]+", " ").strip());
    }

    private InputException error(String problem) {
        return new InputException("The roster " + fileName + " cannot be used: " + problem);
    }
}
