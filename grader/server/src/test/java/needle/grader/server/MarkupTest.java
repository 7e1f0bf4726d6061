package needle.grader.server;

import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.file;
import static needle.grader.server.SampleUploads.textOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import needle.grader.Sources;
import needle.grader.server.store.CredentialKind;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class MarkupTest extends JudgeFixture {
    private static final String MARKUP = "</textarea></pre></title>'><marquee onstart=alert(1)>{{csrf}}";

    @Test
    void markupStaysTextOnEveryPage() {
        String cell = "\"=\"\">" + MARKUP + "\"";
        String roster = "login,name,group,email\nfirst," + String.join(",", cell, cell, cell);
        Client teacher = judge.browser("teacher");
        List<Client.Answer> answers = new ArrayList<>(List.of(
                teacher.upload("/staff/people/preview", List.of(file(MARKUP, roster))).expect(200),
                teacher.upload("/staff/people/preview", List.of(file(MARKUP, "no roster"))).expect(400),
                judge.stranger().post("/sign-in", "login", "\">" + MARKUP, "next", "\">" + MARKUP).expect(401)));
        judge.roster(roster);
        judge.assignments().save("week", "week.yaml", "title: \"" + MARKUP + "\"\nproblems: [naive]\nstandings: true");
        judge.adjustments().add("week", "first", "1", MARKUP);
        judge.browser("first").post("/account/nickname", "nickname", "'\"><marquee onstart=alert(1)>").expect(303);
        String source = Sources.reference().beforeEachSearch("NaiveSearch", "System.out.println(\"" + MARKUP
                + "\"); throw new IllegalStateException(\"" + MARKUP + "\");").text("NaiveSearch");
        long id = judge.graded("first", List.of(file("<marquee onstart=alert(1)>/NaiveSearch.java", source),
                file("notes.png", "")));
        long unreadable = judge.graded("first", List.of(file("<marquee onstart=alert(1)>.zip", "PK\3\4")));
        answers.add(teacher.post("/staff/people/link", "login", "first"));
        answers.add(judge.stranger().get("/join/" + judge.secret(CredentialKind.LINK, "first")));
        answers.add(teacher.get("/submissions/" + unreadable));
        for (Client reader : List.of(teacher, judge.browser("first"))) {
            RoutesTest.pages(judge, id).forEach(path -> answers.add(reader.get(path)));
        }
        for (Client.Answer answer : answers) {
            assertEquals("", answer.page().select("marquee, [onstart], script:not([src])").outerHtml());
        }
        Document submission = teacher.get("/submissions/" + id).page();
        for (String place : List.of(".report .message", ".report .output", ".source", "summary", ".facts")) {
            assertTrue(submission.select(place).text().contains("<marquee onstart=alert(1)>"), place);
        }
        assertTrue(teacher.get("/staff/assignments/week/gradebook.csv").text().contains("first,\"'=\"\">"));
    }

    @Test
    void aFileNameCannotLeadOutOfADownload() throws IOException {
        judge.assign();
        long id = judge.graded("first", List.of(file("../../NaiveSearch.java", textOf(RIGHT)), file("/etc/x", "")));
        for (String path : List.of("/submissions/" + id + "/files.zip", "/staff/assignments/week/sources.zip")) {
            Set<String> names = StaffTest.unzip(judge.browser("teacher").get(path).bytes()).keySet();
            assertTrue(names.stream().anyMatch(name -> name.endsWith("NaiveSearch.java")), names.toString());
            assertTrue(names.stream().noneMatch(name -> name.contains("..") || name.startsWith("/")), names.toString());
        }
    }
}
