package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.server.people.RosterChoices;
import needle.grader.server.people.RosterColumn;
import needle.grader.server.people.RosterFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In the tables a slash ends a line, and an entry is login, name, role, group, email and number, if it has them. */
class RosterFileTest {
    private static RosterFile open(String lines, String charset, RosterChoices choices) {
        return new RosterFile("r.csv", lines.replace("/", "\r\n").getBytes(Charset.forName(charset)), choices);
    }

    private static String entriesOf(RosterFile file) {
        return file.people().entries().stream().map(each -> Stream.of(each.login(), each.name(), each.role(),
                each.group(), each.email(), each.number()).filter(Objects::nonNull).map(Object::toString)
                .collect(Collectors.joining(":"))).collect(Collectors.joining(" / "));
    }

    @Test
    void everyEncodingAndSeparatorGivesTheSamePeople() {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1251", "KOI8-R", "IBM866",
                "x-MacCyrillic")) {
            for (String separator : List.of(",", ";", "\t", "|")) {
                String text = "\"Список\" на осень// Login ~ФИО~role~Группа~note/s1~Первый\u00a0Студент ~~ИУ7-31~x/"
                        + "~~~~/t1~\"Преподаватель, старший\"~Staff/";
                assertEquals("s1:Первый Студент:ИУ7-31 / t1:Преподаватель, старший:staff",
                        entriesOf(open(text.replace("~", separator), charset, RosterChoices.NONE)),
                        charset + separator);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1250, Łucja Próbna Jiří Zkoušený", "windows-1252, Hélène Müller", "Big5, 陳測試 林範例",
        "GB18030, 测试甲 样例乙", "windows-1251, Пробная Анна", "KOI8-R, Пробная Анна", "IBM866, Пробная Анна"})
    void aGuessedEncodingIsNamedAndCanBeCorrected(String charset, String name) {
        RosterFile guessed = open("login,name/u1," + name, charset, RosterChoices.NONE);
        assertEquals("u1:" + name, entriesOf(guessed));
        assertTrue(guessed.isCharsetGuessed());
        assertEquals(charset, guessed.charset().name());
        assertEquals("u1:Ελένη", entriesOf(open("login,name/u1,Ελένη", "windows-1253",
                RosterChoices.parse("cp1253", "", Map.of()))));
    }

    static Stream<Arguments> realRosters() {
        return Stream.of(
                Arguments.of("First name,Last name,Email address,Groups/Ada,Testwell,a@x.edu,A", 0,
                        "a@x.edu:Ada Testwell:A:a@x.edu"),
                Arguments.of("First name,Surname,Username,ID number/Ada,Testwell,at,2026001", 0,
                        "at:Ada Testwell:2026001"),
                Arguments.of("Student,ID,SIS User ID,SIS Login ID,Section,Lab (9)/  Points Possible,,,,,10.00/"
                        + "\"Testwell, Ada\",511,2026001,at,Sec A,/\"Student, Test\",599,,0f3a9c,Sec A,", 2,
                        "at:Testwell, Ada:Sec A:2026001"),
                Arguments.of("Список студентов группы ИУ7-31Б;;/2026 учебный год/;;/№;Фамилия;Имя;Отчество;"
                        + "№ зачётной книжки/1;2;3;4;5/1;Пробная;Анна;Ивановна;26У101/2;Тестов;Пётр;;26У102/;;/"
                        + "Всего: 2 чел.;;/;Декан;;;Подписной", 4,
                        "26У101:Пробная Анна Ивановна:ИУ7-31Б / 26У102:Тестов Пётр:ИУ7-31Б"),
                Arguments.of("Логин;Ф.И.О.;;/;Фамилия;Имя;Отчество/ap;Пробная;Анна;Ивановна", 0,
                        "ap:Пробная Анна Ивановна"),
                Arguments.of("№;ФИО;Логин/Группа А-1;;/1;Пробная Анна;ap/2;Без Логина;/Группа А-2;;/№;ФИО;Логин/"
                        + "1;Тестов Пётр;pt/;Итого;2", 3, "ap:Пробная Анна:А-1 / pt:Тестов Пётр:А-2"),
                Arguments.of("Группа;Логин;ФИО/А-1;ap;Пробная Анна/;pt;Тестов Пётр/А-2;oo;Образцова Ольга", 0,
                        "ap:Пробная Анна:А-1 / pt:Тестов Пётр:А-1 / oo:Образцова Ольга:А-2"),
                Arguments.of("login,name,group/a,Has One,G1/b,Has None,/c,Loses It,-", 0,
                        "a:Has One:G1 / b:Has None / c:Loses It:"),
                Arguments.of("点名册/班级：计科2601,,,/序号,学号,姓名,平时成绩,,/,,,1,2,3/1,=\"0202601\",测试甲,,,/,合计,1人/"
                        + ",教师签名,样例乙", 4, "0202601:测试甲:计科2601"),
                Arguments.of("login,name,\"Year, term\",group,\"Form/of study\"/q1,Ada Quote,\"2, autumn\",A,", 0,
                        "q1:Ada Quote:A"),
                Arguments.of("login,name,surname/2026001.0,Ada,Testwell/b.o'sample@x.edu,Bo,O'Sample/Total,2,", 1,
                        "2026001:Ada Testwell / b.o'sample@x.edu:Bo O'Sample"),
                Arguments.of("Timestamp,What is your full name?,Student #,Class/9:00,Test Student,#70001,Junior", 0,
                        "70001:Test Student"),
                Arguments.of("LastName,FirstName,SIS Login ID/Student,Test,0f3a/Prof,A,p_previewuser/Sample,Bo,bo", 2,
                        "bo:Bo Sample"),
                Arguments.of("物联网2301班点名册/序号,学号,姓名/1,2301001,测试甲/应考人数,1,实考人数", 1,
                        "2301001:测试甲:物联网2301班"),
                Arguments.of("Ваше ФИО;Ваш email/Пробная Анна;a@x.edu/Куратор: Образцова О.О.;o@x.edu", 1,
                        "a@x.edu:Пробная Анна:a@x.edu"),
                Arguments.of("login,name,role/user,Any User,student/пробная,Пробная Анна,преподаватель", 0,
                        "user:Any User:student / пробная:Пробная Анна:staff"),
                Arguments.of("login,name/dean,Dean Count/count,Total Eclipse", 0,
                        "dean:Dean Count / count:Total Eclipse"));
    }

    @ParameterizedTest
    @MethodSource("realRosters")
    void readsRostersAsTheyComeAndListsWhatItPassesOver(String lines, int passedOver, String entries) {
        RosterFile file = open(lines, "UTF-8", RosterChoices.NONE);
        assertEquals(entries, entriesOf(file));
        assertEquals(passedOver, file.people().passedOver().size(), file.people().passedOver().toString());
    }

    @Test
    void readsTheWebPageThatASiteCallsXls() {
        assertEquals("1001:测试甲:一班 / 1002:样例乙:一班", entriesOf(new RosterFile("r.xls", """
                <html><table><tr><td colspan=3>名单</td></tr><tr><th>学号<th>班级<th>姓名
                <tr><td>1001<td rowspan=2>一班<td>测试甲<tr><td>1002<td>样例乙</table>"""
                .getBytes(Charset.forName("GBK")), RosterChoices.NONE)));
    }

    /** LibreOffice saved it. Its logins are numbers, one of them padded with zeros by its format. */
    @Test
    void readsEveryVisibleSheetOfAWorkbookAsItIsShown() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("groups.xlsx")) {
            RosterFile file = new RosterFile("groups.xlsx", in.readAllBytes(), RosterChoices.NONE);
            assertEquals("00456:Пробная Анна:ИУ7-31 / 202601010101:Тестов Пётр:ИУ7-32", entriesOf(file));
            assertTrue(file.people().passedOver().toString().contains("Notes"));
        }
    }

    @Test
    void columnsAndTheHeaderCanBeCorrected() {
        assertEquals("a1:Ada Testwell", entriesOf(open("a1,Ada Testwell", "UTF-8",
                RosterChoices.parse("", "0", Map.of("A", "login", "B", "name")))));
        assertEquals("70001:Ada Testwell", entriesOf(open("70001;Ada Testwell", "UTF-8",
                RosterChoices.parse("", "", Map.of("A", "login", "B", "name")))));
        RosterFile file = open("login,name,Kennung,email/x,Ada Testwell,a1,a@x.edu", "UTF-8",
                RosterChoices.parse("", "", Map.of("kennung", "login", "email", "ignored")));
        assertEquals("a1:Ada Testwell", entriesOf(file));
        assertEquals("[ignored, name, login, ignored]",
                file.columns().stream().map(RosterColumn::field).toList().toString());
        assertThrows(InputException.class,
                () -> open("login,name/a,A", "UTF-8", RosterChoices.parse("", "", Map.of("absent", "group"))).people());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            who,name/a,A              | no header row
            login,name                | lists nobody
            login,name/a,A/A,B        | row 3, the login 'A' is given a second time
            login,name/a,Last, First  | more cells
            login,name/2.02E+09,A     | rounded
            login,name/a b,A          | not one word
            login,name/a,             | name is missing
            login,name,role/a,A,admin | neither 'student' nor 'staff'
            login,name,name/a,A,B     | two columns
            login,name/a,"A           | quotation mark
            """)
    void refusesWhatItWouldHaveToGuess(String lines, String says) {
        String message = assertThrows(InputException.class, () -> open(lines, "UTF-8", RosterChoices.NONE).people())
                .getMessage();
        assertTrue(message.contains(says), message);
    }
}
