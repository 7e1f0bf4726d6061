package needle.grader.server;

import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static needle.grader.server.SampleUploads.file;
import static needle.grader.server.SampleUploads.textOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.course.Kit;
import needle.grader.intake.Intake;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.store.CredentialKind;
import needle.judge.Language;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

@Tag("long")
class BrowserTest extends JudgeFixture {
    private static final String EDITOR = "document.querySelector('.CodeMirror').CodeMirror";

    private Browser browser;

    @BeforeEach
    void openBrowser() {
        browser = new Browser(folder);
    }

    @AfterEach
    void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void anInstructorSetsUpAStudentFailsAndPassesAndTheInstructorExports() throws IOException {
        join(judge.enrolment().newLink("teacher").link(PublicUrl.parse(judge.address())));
        browser.follow("People");
        browser.type("file", Files.write(folder.resolve("roster.csv"),
                "login;name;group\r\nnew;Новый Студент;C\r\n".getBytes(Charset.forName("windows-1251"))).toString());
        browser.follow("Preview");
        browser.follow("Import");
        String link = browser.find(".secret").getText();
        browser.follow("Assignments");
        browser.follow("New assignment");
        browser.type("id", "week");
        browser.type("title", "Week one");
        browser.script("document.querySelector('[name=due]').value = '2027-03-08T23:59:59'");
        browser.find("[value=naive]").sendKeys(Keys.SPACE);
        browser.follow("Save");
        browser.follow("Sign out");

        join(link);
        failThenPass();
        browser.follow("Sign out");

        browser.type("login", "teacher");
        browser.type("password", "long enough");
        browser.follow("Sign in");
        browser.follow("Class");
        assertTrue(browser.text().matches("(?s).*Новый Студент\\s+C\\s+10\\s.*"), browser.text());
        browser.mark();
        judge.graded("first", SKIPS_LAST_WINDOW);
        browser.awaitText("1 Naive search");
        assertTrue(browser.isMarked());
        browser.follow("Manage");
        browser.control("Gradebook (CSV)").sendKeys(Keys.ENTER);
        Path gradebook = folder.resolve("week-gradebook.csv");
        Await.until("the download", () -> gradebook.toFile().length() > 0);
        assertTrue(Files.readString(gradebook).contains("new,Новый Студент,C,10,10,10,0,0"));
        assertEquals(List.of(), browser.errors());
    }

    private void failThenPass() {
        browser.follow("Week one");
        browser.follow("Naive search");
        assertTrue(((String) browser.script("return " + EDITOR + ".getValue()")).contains("UnsupportedOperation"));
        browser.script(EDITOR + ".setValue(arguments[0]);" + EDITOR + ".focus()", textOf(SKIPS_LAST_WINDOW));
        browser.driver().switchTo().activeElement().sendKeys(Keys.ESCAPE);
        browser.leadsOn(() -> browser.driver().switchTo().activeElement().sendKeys(Keys.ENTER));
        assertTrue(browser.text().contains("Your place in the queue: 1"));
        browser.mark();
        judge.gradeAll();
        browser.awaitText("wrong answer");
        assertTrue(browser.isMarked(), "the page was reloaded");

        browser.follow("To the editor");
        assertEquals(textOf(SKIPS_LAST_WINDOW), browser.script("return " + EDITOR + ".getValue()"));
        browser.follow("← Week one");
        browser.script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], 'NaiveSearch.java'));
                document.querySelector('.drop').dispatchEvent(new DragEvent('drop', {dataTransfer}));""",
                textOf(RIGHT));
        browser.follow("Submit");
        judge.gradeAll();
        browser.awaitText("accepted");
        assertEquals("10 / 10", browser.find("#total").getText());
    }

    private void join(String link) {
        browser.open(link);
        browser.type("password", "long enough");
        browser.follow("Save and sign in");
    }

    /** With {@code -Dneedle.screenshots=DIR} it also leaves pictures of each, in every language, to be looked at. */
    @Test
    void everyPageFitsAPhoneAndHasNoSeriousBarrier() throws IOException {
        long id = fillClass();
        List<String> faults = new ArrayList<>();
        String link = "/join/" + judge.secret(CredentialKind.LINK, "third");
        Path roster = Files.write(folder.resolve("r.csv"), ("Список\nЛогин;ФИО;Группа;Почта;Телефон\n"
                + "first;First Student;B\nnew;Новый Студент;A;second@example.edu\nИтого;2")
                .getBytes(Charset.forName("windows-1251")));
        Path sheet = Files.writeString(folder.resolve("s.csv"),
                "Identifier,Full name,Grade,Maximum grade\nParticipant 7,First Student,,50\n");
        for (Language language : Language.values()) {
            Stream.of("teacher", "first")
                    .forEach(who -> judge.browser(who).post("/language", "language", "" + language));
            become("first");
            List<String> pages = new ArrayList<>(RoutesTest.pages(judge, id));
            pages.addAll(List.of(link, "/submissions/" + (id + 1), "/nothing"));
            pages.sort(Comparator.comparing(path -> path.startsWith("/staff")));
            for (String path : pages) {
                if (path.startsWith("/staff")) {
                    become("teacher");
                }
                browser.open(judge.address() + path);
                faults.addAll(inspect(language, path.startsWith("/join") ? "/join" : path));
            }
            faults.addAll(inspectAnswer(language, "/staff/people", "[action$=preview] button", roster));
            faults.addAll(inspectAnswer(language, "/staff/assignments/week/manage", "[action$=sheet] button", sheet));
            faults.addAll(inspectAnswer(language, "/staff/people", "[formaction$=link][value=second]", null));
            faults.addAll(inspectAnswer(language, "/staff/people", "[formaction$=token]", null));
            faults.addAll(inspectAnswer(language, "/staff/assignments/week/students/first", "[action$=undo] button",
                    null));
        }
        assertEquals(List.of(), faults);
    }

    @Test
    void picturesFitAPhoneAndBreakNoPolicy() throws IOException {
        long id = fillClass();
        List<String> faults = new ArrayList<>();
        for (Language language : Language.values()) {
            judge.browser("first").post("/language", "language", "" + language);
            become("first");
            browser.open(judge.address() + "/submissions/" + id);
            faults.addAll(inspect(language, "/report"));
            browser.open(judge.address() + "/assignments/week/problems/horspool");
            faults.addAll(inspect(language, "/statement"));
            browser.leadsOn(() -> browser.find("#try").click());
            browser.type("value", "bad");
            browser.leadsOn(() -> browser.find("#run").click());
            assertTrue(browser.text().contains("findAll(\""), browser.text());
            assertEquals("rgb(213, 238, 221)", browser.find("rect.good").getCssValue("fill"));
            faults.addAll(inspect(language, "/try"));
        }
        assertEquals(List.of(), faults);
    }

    /** Returns the id of a graded submission with mistakes. The one after it is still queued. */
    private long fillClass() {
        judge.assignments().save("exam", "exam.yaml", "title: Exam\nhiddenResults: on-release");
        judge.assign("problems: [naive, kmp, horspool]", "standings: true", "attempts: 10", "timezone: Europe/Berlin",
                "due: 2027-03-08 23:59", "closes: 2027-03-11 23:59", "latePenalty: 10");
        judge.graded("second", RIGHT);
        judge.graded("third", SKIPS_LAST_WINDOW);
        judge.graded("first", RIGHT);
        long id = judge.graded("first", Intake.read(Kit.installed().home().resolve("samples/two-mistakes")).sources()
                .stream().map(source -> file(source.path(), source.text())).toList());
        judge.adjustments().add("week", "first", "1", "Clear comments");
        judge.extensions().setForGroup("week", "B", 2);
        judge.rejudges().start("week");
        judge.gradeAll();
        judge.api("first").hand("week", SKIPS_LAST_WINDOW);
        return id;
    }

    private void become(String login) {
        if (!browser.driver().getCurrentUrl().startsWith(judge.address())) {
            browser.open(judge.address() + "/sign-in");
        }
        browser.driver().manage().addCookie(new org.openqa.selenium.Cookie("needle_session",
                judge.secret(CredentialKind.SESSION, login)));
    }

    /** The page with which a form is answered. The file may be null. */
    private List<String> inspectAnswer(Language language, String path, String button, Path file) throws IOException {
        browser.open(judge.address() + path);
        if (file != null) {
            browser.type("file", file.toString());
        }
        browser.leadsOn(() -> browser.find(button).click());
        return inspect(language, URI.create(browser.driver().getCurrentUrl()).getPath());
    }

    private List<String> inspect(Language language, String path) throws IOException {
        List<String> faults = new ArrayList<>(language == Language.EN ? browser.barriers() : List.of());
        String pictures = System.getProperty("needle.screenshots");
        for (int width : List.of(360, 1280)) {
            browser.resize(width);
            if (Boolean.TRUE.equals(browser.script("return document.documentElement.scrollWidth > innerWidth"))) {
                faults.add("wider than " + width);
            }
            if (pictures != null) {
                browser.screenshot(Path.of(pictures, language + "-" + width + path.replace('/', '-') + ".png"));
            }
        }
        faults.addAll(browser.errors());
        return faults.stream().map(fault -> language + " " + path + ": " + fault).toList();
    }
}
