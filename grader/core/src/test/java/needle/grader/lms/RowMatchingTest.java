package needle.grader.lms;

import static needle.grader.lms.Sheet.mark;
import static needle.grader.lms.Sheet.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.lms.FilledSheet.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowMatchingTest {
    private static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (77)
                Points Possible,,,,,100.00
            "Site, Admin",1,,admin,A,
            "Right, All",512,2026001,right@example.org,A,
            "Right, Also",90817,2026002,also,A,
            "Number, Small",12,2026003,small,A,
            """;
    private static final String NUMBERED = """
            标识符,全名,学号,院系,状态,成绩,最高分
            参与人11,全部正确,2026001.0,软件2026,已提交,,100.00
            参与人12,全部正确吗,2 026 002,软件2026,已提交,,100.00
            参与人13,Всё Верно,21-0345,软件2026,已提交,,100.00
            参与人14,Lost Zeros,4567,软件2026,已提交,,100.00
            """;

    @ParameterizedTest
    @CsvSource({"team_1_512_90817_X.java, 512", "team_101_512_90817_X.java, 512", "a_1_512_text.html, 512",
        "team_1_2_LATE_512_90817_X.java, 512", "rightall_512_90817_2026001_X.zip, 512", "team_1_999_90818_X.java, ",
        "numbersmall_12_345_2026003_X.zip, 12", "others_512_90817_2026001_X.zip, ", "left_999_90817_1_X.java, "})
    void canvasFindsTheUserAmongTheNumbers(String file, String user) {
        List<String> expected = Stream.of("1", "512", "90817", "12").map(id -> id.equals(user) ? "70" : "").toList();
        assertEquals(expected, read(CANVAS, null).grades(mark(file, "70")).subList(1, 5));
    }

    @Test
    void canvasMaySplitTheNamesAndAGroupsOtherMembersAreRemembered() {
        Sheet sheet = read("""
                LastName,FirstName,ID,SIS User ID,SIS Login ID,Section,Lab 1 (77)
                    Points Possible,,,,,,10.00
                Right,All,512,s1,right,A,
                """, null);
        FilledSheet own = sheet.fill(List.of(mark("rightall_LATE_512_90817_NaiveSearch.java", "100")));
        assertEquals(List.of("10.00", "10"), Sheet.grades(own));
        assertEquals(List.of(), own.remarks());
        assertTrue(sheet.fill(List.of(mark("team_1_512_90817_X.java", "100"))).lines(Topic.NOTED).get(0)
                .contains("other members"));
    }

    @Test
    void aGradeWrittenForOneCanvasAssignmentGivesNoRightToAnother() {
        List<Mark> marks = List.of(mark("rightall_512_90817_X.java", "70"));
        WrittenGrades written = read(CANVAS, null).fill(List.of(mark("rightall_512_90817_X.java", "60"))).written();
        String graded = CANVAS.replace("org,A,", "org,A,60.00");
        assertEquals("70", Sheet.grades(read(graded.replace("Lab 1", "Renamed"), null).worksheet()
                .fill(marks, written, false)).get(2));
        assertEquals("60.00", Sheet.grades(read(graded.replace("(77)", "(78)"), null).worksheet()
                .fill(marks, written, false)).get(2));
    }

    @ParameterizedTest
    @CsvSource({"全部正确2026001, 0", "一班-2026002-全部正确吗, 1", "lab3_2026_２０２６００１_v2, 0", "ЛР3 21-0345, 2",
        "Верно Все, 2", "hw_004567, 3", "12026001, -1", "2026001+2026002, -1", "2026001-全部正确吗, -1",
        "2026002 Верно Всё, -1", "软件2026, -1", "正确全部, -1"})
    void aNumberCountsAnywhereIfItIsUniqueAndNoNameSaysOtherwise(String folder, int row) {
        assertEquals(IntStream.range(0, 4).mapToObj(i -> i == row ? "70" : "").toList(),
                read(NUMBERED, null).grades(mark(folder, "70")));
    }

    @Test
    void aGradedUploadWinsOverItsUnreadableTwinButNotOverANamesakeOrAFault() {
        Sheet sheet = read(NUMBERED, null);
        assertEquals("70", sheet.grades(mark("2026001", null), mark("全部正确", "70")).get(0));
        assertEquals("70", sheet.grades(mark("2026001", "70.0"), mark("全部正确", "70")).get(0));
        Identity owner = DownloadNames.plain("全部正确");
        assertEquals("", sheet.grades(mark(owner.inGroup("一班"), null), mark(owner.inGroup("二班"), "70")).get(0));
        assertEquals("", sheet.grades(new Mark("fault", owner, null, BigDecimal.TEN, false), mark(owner, "70")).get(0));
    }

    @ParameterizedTest
    @CsvSource({"2026001, Other Name, '', 2", "x, Other Name, Right@example.org, 2", "x, Also Right, x@example.org, 3",
        "2026002, All Right, '', 0", "also, x, right@example.org, 0", "x, All Right, namesake@example.org, 0"})
    void aPersonOnARosterIsFoundUnlessTheirDetailsDisagree(String login, String name, String email, int row) {
        Mark mark = Mark.ofPerson(Identity.onRoster(login, name, email), BigDecimal.ONE, BigDecimal.TEN);
        assertEquals(IntStream.range(1, 5).mapToObj(i -> i == row ? "10" : "").toList(),
                read(CANVAS, null).grades(mark).subList(1, 5));
    }

    /** A person is login/name/email, and the first has the grade. A row is name/ID number/email. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026101/示例丙/, 2026202/示例丙/        | 示例丙/2026202/                                 | -1
            2026101/示例丙/                        | 示例丙/2026202/                                 | -1
            2026101/示例丙/, 2026202/示例丙/        | 示例丙//                                        | -1
            2026101/示例丙/, 2026202/示例丙/        | 示例丙/2026202/, Shili Bing/2026101/            | 1
            2026101/示例丙/, 2026202/示例丙/        | 示例丙//2026202@x.edu, 示例丙//2026101@x.edu     | 1
            one/Same Name/, two/Renamed Since/    | Same Name/two/                                 | -1
            one/Same Name/, two/Renamed Since/    | Same Name//two@x.edu                           | -1
            one/Same Name/, two/Other Name/b@x.edu | Same Name//b@x.edu                            | -1
            one/A Twin/both@x.edu, two/B Twin/both@x.edu | B Twin//both@x.edu                      | -1
            one/Same Name/, two/Other Name/b@x.edu | Same Name/one/b@x.edu                         | -1
            one/Same Name/                        | Same Name//, Same Name//                       | -1
            one/Only Name/, two/Other Name/       | Other Name//, Name Only//                      | 1
            26u101/Пробная Анна Ивановна/         | Анна Пробная//26u101@x.edu                     | 0
            one/示例丙/                            | 丙 示例//                                       | 0
            one/José Prüfer/                      | Jose Prufer//                                  | 0
            one/Пробная Анна Ивановна/            | Анна Пробная//                                 | 0
            one/Анна Пробная/                     | Пробная Анна Ивановна//                        | 0
            one/Пробная Анна Ивановна/            | Пробная Анна Петровна//                        | -1
            one/Пробная Анна Ивановна/, two/Пробная Анна Петровна/ | Анна Пробная//                | -1
            """)
    void aNameNeverOutweighsAnIdentifier(String people, String rows, int row) {
        List<Identity> roster = Stream.of(people.split(", ")).map(each -> each.split("/", -1))
                .map(each -> Identity.onRoster(each[0], each[1], each[2])).toList();
        String[] lines = rows.replace('/', ',').split(", (?=\\S)");
        FilledSheet filled = read("Identifier,Full name,ID number,Email address,Status,Grade,Maximum grade\n"
                + IntStream.range(0, lines.length).mapToObj(i -> "Participant 7" + i + "," + lines[i] + ",,,10\n")
                        .collect(Collectors.joining()), null).worksheet()
                .fill(List.of(Mark.ofPerson(roster.get(0), BigDecimal.TEN, BigDecimal.TEN)), roster,
                        WrittenGrades.NONE, false);
        assertEquals(row, Sheet.grades(filled).indexOf("10"));
        assertEquals(row < 0, filled.summary().toString().contains("no row is clearly"));
    }

    @Test
    void inABatchTooANameThatTwoPeopleShareFindsNoRow() {
        Sheet sheet = read(NUMBERED, null);
        assertEquals("", sheet.grades(mark("全部正确", "70"), mark("2026999_全部正确", "40")).get(0));
        assertEquals("70", sheet.grades(mark("全部正确", "70"), mark("2026999_全部正确吗", "40")).get(0));
        assertEquals("70", sheet.grades(mark("Верно Всё Петрович", "70")).get(2));
        assertEquals(List.of("", "70"), read("""
                Identifier,Full name,Username,Status,Grade,Maximum grade
                Participant 1,Short,other,,,100
                Participant 2,Long Name,short,,,100
                """, null).grades(mark("short", "70")));
    }

    @ParameterizedTest
    @CsvSource({"also, Someone Else, although the names differ", "other, Also Right, by name alone"})
    void aRowThatOnlyHalfFitsIsPointedOut(String login, String name, String says) {
        FilledSheet filled = read(CANVAS, null)
                .fill(List.of(Mark.ofPerson(Identity.onRoster(login, name), BigDecimal.ONE, BigDecimal.TEN)));
        assertTrue(filled.lines(Topic.NOTED).get(0).contains(says), filled.summary().toString());
    }
}
