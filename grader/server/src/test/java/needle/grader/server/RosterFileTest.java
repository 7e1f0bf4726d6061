package needle.grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import needle.grader.base.InputException;
import needle.grader.server.people.RosterFile;
import needle.grader.server.rules.PersonRole;
import needle.grader.server.rules.RosterEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterFileTest {
    private static final List<RosterEntry> TWO = List.of(
            new RosterEntry("s1", "Первый Студент", PersonRole.STUDENT, "ИУ7-31", null),
            new RosterEntry("t1", "Преподаватель, старший", PersonRole.STAFF, "", null));

    @ParameterizedTest
    @CsvSource({"UTF-8, ','", "windows-1251, ;", "UTF-16, '\t'"})
    void readsWhatSpreadsheetsSave(Charset charset, char separator) {
        String text =
                "Список группы\r\n\r\n Login |ФИО|role|Группа|note\r\ns1|Первый\u00a0Студент ||ИУ7-31|x\r\n||||\r\n"
                + "t1|\"Преподаватель, старший\"|Staff\r\n";
        assertEquals(TWO, RosterFile.read("r.csv", text.replace('|', separator).getBytes(charset)));
    }

    @Test
    void readsChineseTitlesInGbk() {
        assertEquals(List.of(new RosterEntry("2027001", "第一位学生", null, "计算机一班", null)), RosterFile.read("r.csv",
                "学号,姓名,班级\n2027001,第一位学生,计算机一班\n".getBytes(Charset.forName("GBK"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            user,name/a,A             | no header row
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
        String message = assertThrows(InputException.class,
                () -> RosterFile.read("r.csv", lines.replace('/', '\n').getBytes(UTF_8))).getMessage();
        assertTrue(message.contains(says), message);
    }
}
