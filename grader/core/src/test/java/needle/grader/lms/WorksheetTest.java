package needle.grader.lms;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static needle.grader.lms.Sheet.asWritten;
import static needle.grader.lms.Sheet.assertRefused;
import static needle.grader.lms.Sheet.mark;
import static needle.grader.lms.Sheet.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import needle.grader.intake.Archives;
import needle.grader.lms.FilledSheet.Topic;
import needle.grader.lms.Identity.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorksheetTest {
    private static final String MOODLE = """
            Identifier,Full name,ID number,Status,Grade,Maximum Grade,Notes
            Participant 11,Same Name,2026001,Submitted,%s,20.00,"Good, ""really""\"
            Participant 12,Same Name,2026002,Submitted,%s,20.00,
            Participant 13,Empty Archive,2026003,Submitted,,20.00,
            Participant 14,Sent Nothing,2026004,No submission,7.00,20.00,
            """;
    private static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7),Search (8),Current Score
            ,,,,,,Manual Posting,
                Points Possible,,,,,5.00,50.00,(read only)
            "Right, All",512,2026001,allright,A,4.00,%s,80
            "Excused, Was",513,2026002,excused,A,5.00,EX,100
            """;

    @TempDir
    private Path folder;

    @Test
    void moodleGetsScaledGradesByNumberAndEveryGapIsReported() {
        FilledSheet filled = read(MOODLE.formatted("", ""), null).fill(List.of(
                mark(Site.MOODLE, "Same Name", "11", "96.5"), mark(Site.MOODLE, "Same Name", "12", "0"),
                mark(Site.MOODLE, "Empty Archive", "13", null), mark(Site.MOODLE, "Left Course", "99", "50")));

        assertEquals(asWritten(MOODLE.formatted("19.3", "0")), filled.csv());
        assertEquals(2, filled.grades());
        assertEquals(List.of("Left Course (99): no row is clearly this submission's; enter its grade by hand",
                "Empty Archive (13): not graded; left empty", "Sent Nothing (14): no submission; left at 7.00"),
                filled.lines(Topic.NOT_FILLED));
    }

    @Test
    void aSheetSavedAgainByExcelGivesTheSameUpload() {
        String sheet = "Идентификатор;Полное имя;Оценка;Максимальная оценка\r\nУчастник11;Всё Верно;;10,00\r\n";
        for (byte[] saved : List.of(("\uFEFF" + sheet).getBytes(UTF_8), sheet.getBytes(Charset.forName("windows-1251")),
                ("\uFEFF" + sheet.replace(';', '\t')).getBytes(UTF_16LE), ("sep=;\n" + sheet + ";;;\n").getBytes(UTF_8),
                ("Группа 101;;;\n\n" + sheet.replace("\r\n", ";;\r\n")).getBytes(UTF_8))) {
            Sheet worksheet = new Sheet(Worksheet.read("sheet.csv", saved, null, ""));
            assertEquals(asWritten("""
                    Идентификатор,Полное имя,Оценка,Максимальная оценка
                    Участник11,Всё Верно,"9,65","10,00"
                    """), worksheet.fill(List.of(mark(Site.MOODLE, "Всё Верно", "11", "96.5"))).csv());
        }
    }

    @Test
    void anonymousMarkingGoesByNumberAlone() {
        String sheet = "标识符,状态,成绩,最高分\n参与人11,已提交,%s,100.00\n";
        assertEquals(asWritten(sheet.formatted("75")),
                read(sheet.formatted(""), null).fill(List.of(mark(Site.MOODLE, "参与人", "11", "75"))).csv());
    }

    @Test
    void inAnotherLanguageTheColumnMustBeNamed() {
        String sheet = "ID,Vollständiger Name,Bewertung,Bestwertung\nTeilnehmer/in11,Alles Richtig,%s,10\n";
        assertRefused("--gradebook-column", () -> read(sheet.formatted(""), null));
        assertEquals(asWritten(sheet.formatted("10")), read(sheet.formatted(""), "bewertung")
                .fill(List.of(mark(Site.MOODLE, "Alles Richtig", "11", "100"))).csv());
    }

    @Test
    void aTeamsGradeGoesToItsMembersAndNeverToWhoeverHasTheTeamsNumber() {
        String sheet = """
                Identifier,Full name,Status,Group,Grade,Maximum grade
                Participant 1,First Member,,Team_A,%s,100
                Participant 2,Second Member,,Team_A,%1$s,100
                Participant 3,Works Alone,,Team B,,100
                """;
        assertEquals(asWritten(sheet.formatted("80")), read(sheet.formatted(""), null).fill(
                List.of(mark(Site.MOODLE, "Team A", "3", "80"), mark(Site.MOODLE, "Team C", "3", "10"))).csv());
    }

    @Test
    void teamsWithLikeNamesDoNotShareAGrade() {
        String sheet = """
                Identifier,Full name,Status,Group,Grade,Maximum grade
                Participant 1,Handed In,,Team 1.11,%s,100
                Participant 2,Sent Nothing,,Team 11.1,,100
                Participant 3,In Doubt,,C++,,100
                Participant 4,Also In Doubt,,C#,,100
                """;
        assertEquals(asWritten(sheet.formatted("80")), read(sheet.formatted(""), null).fill(
                List.of(mark(Site.MOODLE, "Team 1.11", "7", "80"), mark(Site.MOODLE, "C++", "8", "10"))).csv());
    }

    @Test
    void aMistypedStudentNumberGivesNoClassmateTheGrade() {
        Sheet sheet = read(MOODLE.formatted("", ""), null);
        assertEquals(0, sheet.fill(List.of(mark(Site.NONE, "2026004-Empty Archive", "2026004", "50"))).grades());
        assertEquals(1, sheet.fill(List.of(mark(Site.NONE, "2026002-Same Name", "2026002", "50"))).grades());
    }

    @Test
    void anAssignmentWithoutPointsFillsInNothing() {
        Mark mark = new Mark("a", new Identity(Site.MOODLE, "Same Name", "11"), BigDecimal.ZERO, BigDecimal.ZERO,
                false);
        assertEquals("Same Name (11): the assignment has no points to scale; left empty",
                read(MOODLE.formatted("", ""), null).fill(List.of(mark)).lines(Topic.NOT_FILLED).get(0));
    }

    @Test
    void plainFoldersMatchByAUniqueNameOrStudentNumber() {
        FilledSheet filled = read(MOODLE.formatted("", ""), null).fill(List.of(mark(Site.NONE, "same_name", "", "10"),
                mark(Site.NONE, "2026002-同名", "2026002", "50"), mark(Site.NONE, "Empty Archive", "", "20"),
                mark(Site.NONE, "2026003", "2026003", "30")));
        assertEquals(asWritten(MOODLE.formatted("", "10")), filled.csv());
        assertTrue(filled.lines(Topic.NOT_FILLED).contains(
                "Empty Archive (13): several submissions (Empty Archive, 2026003); left empty"), filled.toString());
    }

    @Test
    void canvasFillsTheChosenColumnAndKeepsAnExcuse() {
        List<Mark> marks = List.of(mark(Site.CANVAS, "rightall", "512", "33.33"), mark(Site.CANVAS, "x", "513", "0"));
        for (String column : List.of("Search (8)", "search", "8")) {
            assertEquals(asWritten(CANVAS.formatted("16.67")), read(CANVAS.formatted(""), column).fill(marks).csv());
        }
        assertEquals(asWritten(CANVAS.formatted("16.67")),
                read(CANVAS.formatted("").replace("512", "512.0"), "8").fill(marks).csv());
        assertEquals("Search (8)",
                new Sheet(Worksheet.read("sheet.csv", CANVAS.getBytes(UTF_8), null, "Search")).fill(marks).column());
        assertEquals("Search (8)", read(CANVAS.replace("Quiz (7)", "Notes"), null).fill(marks).column());
        assertRefused("'Quiz (7)', 'Search (8)'", () -> read(CANVAS, null));
    }

    @Test
    void aNameIsNoFormula() {
        String csv = read(CANVAS.replace("Right, All", "=1+1"), "8").fill(List.of()).csv();
        assertTrue(csv.contains("\r\n'=1+1,512,"), csv);
    }

    @Test
    void unusableSheetsAreRefusedWithTheCause() {
        assertRefused("no such file", () -> Worksheet.read(folder.resolve("typo.csv"), null, ""));
        assertRefused("save it as CSV",
                () -> Worksheet.read(Files.write(folder.resolve("a.xlsx"), Archives.of("a", "b").zip()), null, ""));
        assertRefused("neither a Moodle", () -> read("", null));
        assertRefused("neither a Moodle", () -> read("name,group,mark\nAll Right,1,5\n", null));
        assertRefused("not valid CSV", () -> read(MOODLE + "Participant 15,\"Cut Short", null));
        assertRefused("more cells", () -> read(MOODLE + "Participant 15,Comma, Unquoted,1,,,20,x\n", null));
        assertRefused("two rows for Same Name (11)", () -> read(MOODLE.replace("12", "11"), null));
        assertRefused("'Pass/Fail', not a positive number", () -> read(MOODLE.replace("20.00", "Pass/Fail"), null));
        assertRefused("'1,000', not a positive number", () -> read(MOODLE.replace("20.00", "\"1,000\""), null));
        assertRefused("'0.00', not a positive number", () -> read(CANVAS.replace("50.00", "0.00"), "8"));
        assertRefused("Points Possible", () -> read(CANVAS.replace("Points Possible", ""), "8"));
        assertRefused("none of its 4 rows", () -> read(MOODLE, null).worksheet().requireRowFor(List.of(
                new Identity(Site.CANVAS, "Same Name", "11"), new Identity(Site.MOODLE, "Other Course", "12"))));
    }

    @Test
    void aWorkbookIsFilledAsTheCsvThatItsSiteTakes() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("gradebook.xlsx")) {
            FilledSheet filled = new Sheet(Worksheet.read("gradebook.xlsx", in.readAllBytes(), null, "Lab"))
                    .fill(List.of(mark("u1", "75")));
            assertEquals(asWritten("""
                    Student,ID,SIS Login ID,Section,Lab (908)
                    Points Possible,,,,10
                    "Testwell, Ada",611,u1,A,7.5
                    """), filled.csv());
        }
    }
}
