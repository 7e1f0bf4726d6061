package needle.grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static needle.grader.server.SampleUploads.file;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import needle.grader.Sources;
import needle.grader.base.InputException;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.UploadFile;
import org.apache.commons.lang3.ArrayUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;

class StaffTest extends JudgeFixture {
    private static final String WEEK = "/staff/assignments/week";

    @Test
    void aRosterIsPreviewedBeforeAnythingIsStored() {
        Client teacher = judge.browser("teacher");
        Document preview = teacher.upload("/staff/people/preview", List.of(new UploadFile("список.csv",
                "login;name\nfirst;First Student\nsecond;Второй Студент\nfourth;Четвёртый Студент\n"
                        .getBytes(Charset.forName("windows-1251"))))).page();
        assertTrue(preview.select("#summary").text().startsWith("New: 1. Changed: 1. Unchanged: 1."));
        assertEquals("Second Student", judge.person("second").name());
        Document links =
                teacher.post("/staff/people/import", "roster", preview.selectFirst("[name=roster]").val()).page();
        assertEquals(List.of("Второй Студент", "A"),
                List.of(judge.person("second").name(), judge.person("second").group()));
        assertEquals(1, links.select(".secret").size());
        assertTrue(new Client(links.selectFirst(".secret").text()).get("").text().contains("Четвёртый Студент"));
        assertThrows(InputException.class, () -> judge.roster("login,name,role\nteacher,The Teacher,student"));
        assertTrue(judge.person("teacher").isStaff());
    }

    @Test
    void savingTheFormUnchangedChangesNothing() {
        judge.assign("problems: {kmp: 7.5, naive: 20}", "groups: {naive: {answers: 15, edge-cases: 5}}", "seed: 007",
                "timezone: europe/moscow", "due: 2027/3/5 23:59:59", "late_penalty: 5%", "closes: 2027-03-09 10:00",
                "attempts: 4", "hiddenResults: On-Release", "standings: yes", "language: ru", "feedback: VERDICT");
        JudgeAssignment before = judge.read(tables -> judge.store().assignment(tables, "week"));
        Client teacher = judge.browser("teacher");
        FormElement form = (FormElement) teacher.get(WEEK + "/edit").page().selectFirst("#assignment");
        String[] fields = form.formData().stream().flatMap(field -> Stream.of(field.key(), field.value()))
                .toArray(String[]::new);
        teacher.post(WEEK + "/edit", fields).expect(303);
        assertEquals(before, judge.read(tables -> judge.store().assignment(tables, "week")));

        fields[ArrayUtils.indexOf(fields, "attempts") + 1] = "many";
        Document refused = teacher.post(WEEK + "/edit", fields).expect(400).page();
        assertTrue(refused.select("[role=alert]").text().startsWith("attempts: "), refused.text());
        assertEquals("many", refused.selectFirst("[name=attempts]").val());
        teacher.post("/staff/new-assignment", "id", "week", "problem", "naive").expect(400);
    }

    @Test
    void theClassPageCountsMistakesByGroup() {
        judge.assign();
        Stream.of("first", "second", "third", "teacher").forEach(login -> judge.graded(login, SKIPS_LAST_WINDOW));
        judge.graded("second", RIGHT);
        Client teacher = judge.browser("teacher");
        assertEquals("2", teacher.get(WEEK).page().selectFirst("#mistakes .tag").text());
        Document group = teacher.get(WEEK + "?group=A").page();
        assertTrue(group.selectFirst("#mistakes li").text().matches("1 Naive search .*last.*"), group.text());
        assertEquals(List.of("First Student A 6 6", "Second Student A 10 10"),
                group.select(".grid tbody tr").eachText());
        assertEquals("A 2 2 8", group.selectFirst("tr.chosen").text());
    }

    @Test
    void adjustmentsReachTheGradebookAndEveryActIsAudited() {
        judge.assign("hiddenResults: on-release");
        judge.graded("first", RIGHT);
        judge.api("second").hand("week", RIGHT);
        Client teacher = judge.browser("teacher");
        teacher.post(WEEK + "/adjustment", "login", "first", "points", "-1,5", "reason", " ").expect(400);
        teacher.consent(teacher.post(WEEK + "/adjustment", "login", "first", "points", "-1,5", "reason", "No comments"))
                .expect(303);
        assertFalse(judge.browser("first").get("/assignments/week").text().contains("No comments"));
        Stream.of("/release", "/rejudge", "/rejudge/cancel").forEach(act -> teacher.post(WEEK + act).expect(303));
        assertTrue(judge.browser("first").get("/assignments/week").text().contains("No comments"));
        assertEquals("""
                \uFEFFlogin,name,group,score,max,naive,adjustment,ungraded
                first,First Student,A,8.5,10,10,-1.5,0
                second,Second Student,A,,10,,0,1
                third,Third Student,B,,10,,0,0
                """, judge.api("teacher").get("/api/v1/assignments/week/gradebook.csv").text().replace("\r", ""));
        assertEquals(List.of("teacher Cancelled a rejudge week rejudge: started → cancelled",
                "teacher Started a rejudge week rejudge: – → started",
                "teacher Released hidden results week released: false → true",
                "teacher Adjusted a score week first -1.5: No comments first adjustment: 0 → -1.5 Scores that move: 1. "
                        + "Of them, falling: 1. First Student first · week 10 → 8.5"),
                teacher.get("/staff/audit").page().select("tbody tr").stream().limit(4)
                        .map(row -> row.select("td:gt(0)").text().strip()).toList());
        teacher.post(WEEK + "/delete").expect(400);
        assertEquals("8.5", judge.points("first"));
    }

    @Test
    void fillsAMoodleSheetByEmail() {
        judge.assign();
        judge.graded("first", RIGHT);
        Document page = judge.browser("teacher").upload(WEEK + "/sheet", List.of(file("sheet.csv", """
                Identifier,Full name,Email address,Status,Grade,Maximum grade
                Participant 7,Spelt Otherwise,first@example.edu,No submission,,50.00
                Participant 8,Second Student,second@example.edu,No submission,,50.00
                """))).expect(200).page();
        List<String> rows = new String(Base64.getDecoder().decode(page.selectFirst("[download]").attr("href")
                .split(",")[1]), UTF_8).lines().toList();
        assertTrue(rows.get(1).contains(",50,50.00") && rows.get(2).contains(",,50.00"), rows.toString());
    }

    @Test
    void problemsThatNeedDifferentVersionsOfAFileAreExportedApart() throws IOException {
        judge.assign("problems: [naive, kmp]");
        for (String className : List.of("NaiveSearch", "Kmp")) {
            judge.graded("first", List.of(
                    file(className + ".java", Sources.reference().withMembers(className,
                            "    private static final Object SHARED = new Helper();").text(className)),
                    file("Helper.java",
                            "package needle.search;\n\n/** For " + className + ". */\nclass Helper {\n}\n")));
        }
        Map<String, String> zip = unzip(judge.browser("teacher").get(WEEK + "/sources.zip").bytes());
        assertEquals(Set.of("assignment.yaml", "counted.csv", "first/Kmp.java", "first/Helper.java",
                "first part 2/NaiveSearch.java", "first part 2/Helper.java"), zip.keySet());
        assertTrue(zip.get("first/Helper.java").contains("For Kmp"));
        assertTrue(zip.get("counted.csv").contains("first,naive,first part 2,1,"), zip.get("counted.csv"));
    }

    static Map<String, String> unzip(byte[] bytes) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), UTF_8)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
