package needle.grader.server;

import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.file;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import needle.grader.base.InputException;
import needle.grader.lms.FilledSheet;
import needle.grader.server.marking.Gradebooks;
import needle.grader.server.people.RosterChange;
import needle.grader.server.rules.Person;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterImportTest extends JudgeFixture {
    private Element preview(Client teacher, String csv) {
        return teacher.upload("/staff/people/preview", List.of(file("r.csv", csv))).page()
                .selectFirst("[action$=import]");
    }

    @Test
    void aDoubleClickImportsOnceAndShowsTheSameWorkingLinks() {
        Client teacher = judge.browser("teacher");
        Element form = preview(teacher, "login,name\nnew,New One");
        String link = teacher.send(form).expect(200).page().select(".secret").text();
        assertEquals(link, teacher.send(form).expect(200).page().select(".secret").text());
        assertTrue(new Client(link).get("").expect(200).text().contains("New One"));
        assertEquals(2L, judge.<Long>read(tables -> tables.audit().lastId()));
    }

    @Test
    void aPreviewThatSomeoneElseOvertookIsRefused() {
        Client teacher = judge.browser("teacher");
        Element form = preview(teacher, "login,name,group\nfirst,First Student,A\nnew,New One,A");
        judge.roster("login,name,group\nfirst,First Student,C");
        assertTrue(teacher.send(form).expect(409).text().contains("first group: A → C"));
        assertEquals("C", judge.person("first").group());
    }

    @Test
    void aCorrectionIsShownBeforeItIsImported() {
        Client teacher = judge.browser("teacher");
        Element form = preview(teacher, "Kennung,Wer\nnew,New One");
        assertEquals("", form.select("#summary").text());
        Element corrected = teacher.send(form, "holds", "login", "holds", "name").expect(200).page()
                .selectFirst("[action$=import]");
        assertTrue(corrected.select("#summary").text().startsWith("New: 1."));
        assertTrue(judge.read(tables -> tables.people().byLogin("new")).isEmpty());
        teacher.send(corrected).expect(200);
        assertEquals("New One", judge.person("new").name());
    }

    @Test
    void aNewLoginOfTheSamePersonIsAskedAboutAndARenameKeepsTheirWork() {
        judge.assign();
        judge.graded("first", RIGHT);
        Client token = judge.api("first");
        Client teacher = judge.browser("teacher");
        Element form = preview(teacher, "login,name,email\nrenamed,First Student,FIRST@example.edu");
        assertTrue(form.text().contains("rename first to renamed"), form.text());
        teacher.send(form).expect(400);
        teacher.send(form, "same-renamed", "rename").expect(303);
        assertEquals("10", judge.points("renamed"));
        assertEquals(10, token.get("/api/v1/assignments").json().at("/0/score").asInt());
        assertEquals(4, judge.read(tables -> tables.people().all()).size());
        assertThrows(InputException.class, () -> judge.enrolment().rename("renamed", "SECOND"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            login,name/456,Zed Zero                          | 00456 NUMBER keep
            login,name/456,Someone Else                      | 00456 NUMBER null
            email,name/zed@x.edu,Zero Zed                    | 00456 EMAIL keep
            login,name,student ID/zz,Spelt Otherwise,00456   | 00456 NUMBER null
            login,name/zz,Zed Zero                           | 00456 NAME null
            login,name/00789,Zed Zero                        | 00456 NAME other
            login,name,email/zz,Zed Zero,other@x.edu         | 00456 NAME other
            login,name/zz,Zed Zero/00456,Zed Zero            |
            login,name/zz,Someone Else                       |
            """)
    void aRowIsLikeSomeoneByNumberEmailOrName(String lines, String expected) {
        judge.roster("login,name,email\n00456,Zed Zero,zed@x.edu");
        RosterChange.Likeness likeness = RosterChange.of(judge.read(tables -> tables.people().all()),
                TestJudge.entries(lines.replace('/', '\n')), any -> RosterChange.SamePerson.OTHER).get(0).likeness();
        assertEquals(expected, likeness == null ? null
                : likeness.person().login() + " " + likeness.clue() + " " + likeness.presumed());
    }

    @Test
    void aLoginThatPassesToSomeoneElseIsPointedOut() {
        assertTrue(preview(judge.browser("teacher"), "login,name,email\nfirst,Another Person,other@example.edu").text()
                .contains("The login first goes from First Student to Another Person"));
    }

    @Test
    void anEmptyCellKeepsTheValue() {
        judge.roster("login,name,role,group,email\nteacher,The Teacher,,,\nfirst,First Student,,,-");
        assertTrue(judge.person("teacher").isStaff());
        assertEquals(List.of("teacher@example.edu", "A", ""), List.of(judge.person("teacher").email(),
                judge.person("first").group(), judge.person("first").email()));
    }

    @Test
    void namesAreSortedAsTheirLanguagesDo() {
        List<String> sorted = List.of("de Test", "Łucja Próbna", "Mo Mover", "Ёлкин Пётр", "Жуков Иван", "Жукова Анна",
                "测试甲", "样例乙", "张示例");
        judge.roster("login,name,group\nlast,A Last,G10\n" + IntStream.range(0, sorted.size())
                .mapToObj(i -> "u" + (9 - i) + "," + sorted.get(i) + ",G2\n").collect(Collectors.joining()));
        List<String> names = judge.read(tables -> tables.people().students()).stream().map(Person::name).toList();
        assertEquals(sorted, names.subList(3, names.size() - 1));
    }

    @Test
    void aNamesakeWithoutAGradeStillKeepsTheirRow() {
        judge.roster("login,name\nfirst,Same Name\nsecond,Same Name");
        judge.assign();
        judge.graded("first", RIGHT);
        FilledSheet sheet = new Gradebooks(judge.store()).fill("week", file("s.csv",
                "Identifier,Full name,Grade,Maximum grade\nParticipant 7,Same Name,,10\n"), null, false);
        assertEquals(0, sheet.grades());
        assertTrue(sheet.summary().toString().contains("Same Name (first): no row"), sheet.summary().toString());
    }
}
