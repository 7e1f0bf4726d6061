package needle.grader.server.people;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.lms.SheetCells;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PersonRole;
import needle.grader.server.rules.RosterEntry;
import org.apache.commons.lang3.StringUtils;

/** One row below a roster's header. It may be a person, or a heading, a total or a signature. */
record RosterRow(RosterSheet sheet, List<String> cells) {
    private static final int LONGEST_CELL = 200;
    private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}._@+'-]{0,99}");
    /** What a spreadsheet makes of a long student number. */
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");
    private static final List<String> STUDENT = List.of("student", "students", "learner", "студент", "студентка",
            "обучающийся", "слушатель", "学生", "學生");
    private static final List<String> STAFF = List.of("staff", "teacher", "editingteacher", "instructor", "lecturer",
            "преподаватель", "учитель", "教师", "老师", "教師");
    private static final Pattern TOTAL = Pattern.compile("(?iuU)((grand |sub)?totals?|count|average|points possible"
            + "|итого|всего|количество|合 ?计|总 ?计|小计|共计|\\p{IsHan}{0,4}人数|合計|總計)"
            + "( ?[:：].*| .*\\d.*| ?\\d.*)?");
    private static final Pattern SIGNATURE = Pattern.compile("(?iuU)(подпись|декан|зам|заместитель|директор|староста"
            + "|куратор|преподаватель|методист|секретарь|заведующий|зав|начальник|дата)\\b.*"
            + "|.*(签名|签字|制表|日期|教师|审核|备注|盖章|_{4}).*|(signature|signed|date|dean)(:.*)?");

    /** Empty if there is no such column. */
    String get(RosterField field) {
        return sheet.column(field).map(column -> RosterSheet.cell(cells, column.index())).orElse("");
    }

    /** The cells that are not empty. */
    List<String> texts() {
        return cells.stream().map(SheetCells::clean).filter(cell -> !cell.isEmpty()).toList();
    }

    /** Without a column of logins, the student number serves as one, or else the email. */
    String login() {
        return sheet.column(RosterField.LOGIN).isPresent() ? identifier(RosterField.LOGIN)
                : StringUtils.defaultIfEmpty(identifier(RosterField.NUMBER), identifier(RosterField.EMAIL));
    }

    /** Its parts are put in the order that their script's languages use. */
    String name() {
        String surname = get(RosterField.SURNAME);
        String given = get(RosterField.GIVEN_NAME);
        String patronymic = get(RosterField.PATRONYMIC).replaceAll("^\\p{Pd}+$", "");
        if (sheet.column(RosterField.NAME).isPresent()) {
            return get(RosterField.NAME);
        } else if ((surname + given).matches("\\p{IsHan}+")) {
            return surname + given;
        }
        return StringUtils.normalizeSpace((surname + given).matches(".*\\p{IsCyrillic}.*")
                ? String.join(" ", surname, given, patronymic) : String.join(" ", given, patronymic, surname));
    }

    /** Whether it is something other than a person, even where it has what could pass for a login and a name. */
    boolean isNobody() {
        String login = login();
        if (isTestAccount() || login.matches("\\d{1,2}") && name().matches("[\\d ]+")) {
            // Forms number their columns.
            return true;
        } else if (TOTAL.matcher(name()).matches()
                || texts().get(0).contains(":") && SIGNATURE.matcher(texts().get(0)).matches()) {
            return true;
        } else if (LOGIN.matcher(login).matches() && login.matches(".*(\\d{3}|[A-Za-z]).*")) {
            // Such a login may well be a word like "count" or "dean".
            return TOTAL.matcher(login).matches() && name().matches("|.*\\d.*");
        }
        return texts().stream().anyMatch(text -> TOTAL.matcher(text).matches())
                || !login.matches("\\d+") && role() == null
                        && Stream.of(login, name(), texts().get(0)).anyMatch(text -> SIGNATURE.matcher(text).matches());
    }

    /** As above each page or group. */
    boolean repeatsHeader() {
        return RosterSheet.isHeader(sheet.columns().stream()
                .filter(column -> column.field() != RosterField.ROLE && column.field() != RosterField.IGNORED)
                .map(column -> RosterSheet.cell(cells, column.index())).toList());
    }

    /** Why it cannot be imported as it stands. */
    Optional<String> fault() {
        if (sheet.cells().separator() != null
                && cells.stream().skip(sheet.columns().size()).anyMatch(cell -> !cell.isBlank())) {
            return Optional.of("there are more cells than in the header. Put a name with '" + sheet.cells().separator()
                    + "' in quotation marks.");
        } else if (ROUNDED.matcher(login()).matches()) {
            return Optional.of("the spreadsheet has rounded the login to " + login() + ". Format that column as text.");
        } else if (!LOGIN.matcher(login()).matches()) {
            return Optional.of(notALogin(login()));
        } else if (name().isEmpty()) {
            return Optional.of("the name is missing.");
        } else if (name().contains("\uFFFD")) {
            return Optional.of("the name '" + name() + "' has a damaged letter. Mend it, or name the encoding.");
        } else if (Stream.of(RosterField.values())
                .anyMatch(field -> field != RosterField.IGNORED && get(field).length() > LONGEST_CELL)) {
            return Optional.of("a cell has more than " + LONGEST_CELL + " characters.");
        } else if (role() == null && !get(RosterField.ROLE).isEmpty()) {
            return Optional.of("the role '" + get(RosterField.ROLE) + "' is neither 'student' nor 'staff'.");
        }
        return Optional.empty();
    }

    /** The group is the one to take if the row names none; it may be null. */
    RosterEntry entry(String groupAround) {
        String group = valueOf(get(RosterField.GROUP) + get(RosterField.MERGED_GROUP));
        String number = identifier(RosterField.NUMBER);
        return new RosterEntry(login(), name(), role(),
                group == null && role() != PersonRole.STAFF ? groupAround : group, valueOf(get(RosterField.EMAIL)),
                number.equals(login()) || ROUNDED.matcher(number).matches() ? null : valueOf(number));
    }

    static void requireLogin(String login) {
        if (!LOGIN.matcher(login).matches()) {
            throw new InputException(StringUtils.capitalize(notALogin(login)));
        }
    }

    private static String notALogin(String login) {
        return "the login '" + login + "' is not one word of letters, digits and . _ @ + ' -";
    }

    /** Canvas and Blackboard add one to a course. Elsewhere a Test Student is someone whom staff want. */
    private boolean isTestAccount() {
        return login().endsWith("_previewuser") || name().equals("Student, Test") || name().equals("Test Student")
                && sheet.columns().stream().anyMatch(column -> column.title().startsWith("SIS "));
    }

    private String identifier(RosterField field) {
        return SheetCells.identifier(Normalizer.normalize(get(field), Normalizer.Form.NFKC)).replace('’', '\'')
                .replaceAll("^(\\p{Pd}+$|#)", "");
    }

    private PersonRole role() {
        String word = Person.key(get(RosterField.ROLE));
        return STUDENT.contains(word) ? PersonRole.STUDENT : STAFF.contains(word) ? PersonRole.STAFF : null;
    }

    /** An empty cell says nothing, and a dash takes the value away. */
    private static String valueOf(String cell) {
        return cell.isEmpty() ? null : cell.replaceAll("^(\\p{Pd}+|No groups|Нет групп)$", "");
    }
}
