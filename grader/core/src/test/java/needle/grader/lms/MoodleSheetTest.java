package needle.grader.lms;

import static needle.grader.lms.Sheet.asWritten;
import static needle.grader.lms.Sheet.assertRefused;
import static needle.grader.lms.Sheet.mark;
import static needle.grader.lms.Sheet.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import needle.grader.lms.FilledSheet.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoodleSheetTest {
    private static final String GRADED = """
            Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed,Last modified (grade),Feedback comments
            Participant 11,Raised Grade,Submitted for grading - Graded,80.00,100.00,Yes,-,Raised on appeal
            Participant 12,Zeroed Grade,Submitted for grading - Graded,0.00,100.00,Yes,-,See the note
            Participant 13,Late Work,Submitted for grading - 3 days 2 hours late,,100.00,Yes,-,
            Participant 14,Draft Work,Draft (not submitted),,100.00,Yes,-,
            Participant 15,Locked Row,Submitted for grading,50.00,100.00,No,-,
            """;
    private static final List<Mark> MARKS = List.of(moodle("Raised Grade_11", "0"), moodle("Zeroed Grade_12", "100"),
            moodle("Late Work_13", "100"), moodle("Draft Work_14", "90"), moodle("Locked Row_15", "100"));
    private static final String ONE = "Identifier,Full name,Grade,Maximum grade\nParticipant 11,All Right,%s,%s\n";

    @Test
    void gradesThatAreThereStayAndLateDraftAndLockedWorkIsNoted() {
        FilledSheet filled = read(GRADED, null).fill(MARKS);
        assertEquals(List.of("80.00", "0.00", "100", "90", "50.00"), Sheet.grades(filled));
        assertEquals(2, filled.grades());
        assertEquals(List.of("Raised Grade (11): the sheet has 80.00, Needle gives 0",
                "Zeroed Grade (12): the sheet has 0.00, Needle gives 100"), filled.lines(Topic.KEPT));
        assertEquals(List.of("Late Work (13): handed in late; no penalty is applied",
                "Draft Work (14): a draft that was not submitted"), filled.lines(Topic.NOTED));
        assertEquals(List.of("Locked Row (15): locked in Moodle; Needle gives 100; left at 50.00"),
                filled.lines(Topic.NOT_FILLED));
    }

    @Test
    void overwritingListsEachDifferenceAndSparesALockedRow() {
        FilledSheet filled = read(GRADED, null).worksheet().fill(MARKS, WrittenGrades.NONE, true);
        assertEquals(List.of("0", "100", "100", "90", "50.00"), Sheet.grades(filled));
        assertEquals(List.of("Raised Grade (11): 80.00 becomes 0", "Zeroed Grade (12): 0.00 becomes 100"),
                filled.lines(Topic.REPLACED));
    }

    /** Each step is what the sheet shows, what Needle gives, and what the upload then has. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        100.00  | :60:60 60.00:80:80 80.00:90:90
        100.00  | :60:60 70.00:80:70.00 60.00:80:60.00
        100.00  | :60:60 60.00:80:80 80.00:80:80.00 60.00:80:60.00
        100.00  | :60:60 :70:70 60.00:80:80
        100.00  | 0.00:0:0.00 0.00:100:0.00
        100.00  | :66.67:66.67 67.00:80:67.00
        100     | :66.67:66.67 67:80:80
        100.00  | pass:80:pass
        """)
    void needleReplacesOnlyWhatItWrote(String maximum, String steps) {
        WrittenGrades written = WrittenGrades.NONE;
        for (String step : steps.split(" ")) {
            String[] parts = step.split(":");
            FilledSheet filled = read(ONE.formatted(parts[0], maximum), null).worksheet()
                    .fill(List.of(moodle("All Right_11", parts[1])), written, false);
            assertEquals(List.of(parts[2]), Sheet.grades(filled), step);
            written = WrittenGrades.parse(filled.written().render());
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 3.33", "10.0, 3.33", "10.000, 3.333", "1.000, 0.333", "10.00000, 3.3333"})
    void gradesMayHaveFromNoneToFiveDecimals(String maximum, String grade) {
        assertEquals(List.of(grade), read(ONE.formatted("", maximum), null).grades(moodle("All Right_11", "33.333")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Identifier,Full name,Status,Grade,Maximum grade,Last modified (grade),Feedback comments          | Grade
        Идентификатор,Полное имя,Статус,Оценка,Максимальная оценка,Изменено (оценка),Отзыв преподавателя | Оценка
        ID,Vollständiger Name,Status,Bewertung,Bestwertung,Zuletzt geändert,Feedback als Kommentar       | Bewertung
        """)
    void theUploadLeavesTheCommentsOut(String header, String column) {
        String row = "\nTeilnehmer/in11,All Right,,%s,100,-";
        assertEquals(asWritten(header.replaceFirst(",[^,]*$", "") + row.formatted("70") + "\n"),
                read(header + row.formatted("") + ",Well done\n", column).fill(List.of(moodle("All Right_11", "70")))
                        .csv());
    }

    @Test
    void aRegradeInRussianNeedsMoodlesOptionAndItsNotesAreRead() {
        String sheet = """
                Идентификатор,Полное имя,Статус,Оценка,Максимальная оценка,Оценка может быть изменена,Изменено (оценка)
                Участник11,Всё Верно,Ответ представлен с опозданием на 2 дн.,,"100,000",Да,%s
                Участник12,Под Замком,Черновик (не отправлен),,"100,000",Нет,-
                """;
        List<Mark> marks = List.of(moodle("Всё Верно_11", "72.5"), moodle("Под Замком_12", "10"));
        FilledSheet first = read(sheet.formatted("-"), null).fill(marks);
        assertEquals(List.of("72,5", ""), Sheet.grades(first));
        assertEquals(2, first.lines(Topic.NOTED).size());
        assertEquals(List.of(), first.advice());
        assertTrue(read(sheet.formatted("\"среда, 3 марта 2027, 14:05\""), null).fill(marks).advice().get(0)
                .contains("modified more recently"));
    }

    @ParameterizedTest
    @CsvSource({"Scale, '2   3   4   5'", "Шкала, 'незачёт\nзачёт'", "Asteikko, '2   3   4   5'", "Asteikko, 50 100"})
    void aScaleIsRefusedByName(String title, String steps) {
        String sheet = "Identifier,Full name,Grade," + title + "\nParticipant 11,All Right,,\"" + steps + "\"\n";
        assertRefused("scale", () -> read(sheet, null));
        assertRefused("'" + steps.replaceAll("\\s+", " ") + "'", () -> read(sheet, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ID,Vollständiger Name,Status,Gruppe,Bewertung,Bestwertung        | Bewertung
        Идентификатор,Полное имя,Статус,Группы,Оценка,Максимальная оценка | Оценка
        Tunniste,Koko nimi,Tila,Ryhmä,Arviointi,Enimmäisarvosana          | Arviointi
        """)
    void teamsKeepTheirOwnGradesInAnyLanguage(String header, String column) {
        Sheet sheet = read(header + """

                Teilnehmer/in11,Right Member,Abgegeben,Team Right,,"100,00"
                Teilnehmer/in12,Wrong Member,Abgegeben,Team Wrong,,"100,00"
                """, column);
        assertEquals(List.of("100", "0"), sheet.grades(moodle("Team Right_12", "100"), moodle("Team Wrong_11", "0")));
        assertEquals(List.of("", "40"),
                sheet.grades(moodle("Right Member and friends_11", "100"), moodle("Team Wrong-Wrong Member_12", "40")));
    }

    @Test
    void withoutNamesOrTeamsANumberAloneProvesNothing() {
        Sheet sheet = read("Identifier,Status,Grade,Maximum grade\nParticipant 11,,,100\n", null);
        assertEquals(List.of(""), sheet.grades(moodle("Team Wrong_11", "0")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Identifier,Full name,Grade,Maximum grade\nParticipant 11,Participant 11 (All Right),,100",
        "Identifier,Status,Grade,Maximum grade\nParticipant 11 (All Right 2),,,100",
        "Identifier,Full name,Grade,Maximum grade\nParticipant 11,All Right,,100"})
    void anonymousWorkFindsItsRowWhoeverMaySeeTheNames(String sheet) {
        for (String folder : List.of("Participant_11", "Участник_11", "Participant 11 (All Right)_11")) {
            assertEquals(List.of("70"), read(sheet, null).grades(moodle(folder, "70")), folder);
        }
    }

    @Test
    void aMarkerWhoIsAlsoAStudentGivesTheirGradeToNobodyElse() {
        assertEquals(List.of("70", ""), read("""
                Identifier,Full name,Status,Marker,Grade,Maximum grade
                Participant 11,Also Marks,,,,100
                Participant 12,Is Marked,,Also Marks,,100
                """, null).grades(moodle("Also Marks_11", "70")));
    }

    @Test
    void onlineTextIsNoFormula() {
        assertEquals(asWritten("Identifier,Grade,Maximum grade,Online text,Last modified (grade)\nP1,,5,'=1+1,-\n"),
                read("Identifier,Grade,Maximum grade,Online text,Last modified (grade)\nP1,,5,=1+1,-\n", null)
                        .fill(List.of()).csv());
    }

    private static Mark moodle(String folder, String score) {
        return mark(folder + "_assignsubmission_file", score);
    }
}
