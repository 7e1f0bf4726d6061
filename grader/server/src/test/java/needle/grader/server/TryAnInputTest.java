package needle.grader.server;

import static needle.grader.server.SampleUploads.ENDLESS;
import static needle.grader.server.SampleUploads.RIGHT;
import static needle.grader.server.SampleUploads.SKIPS_LAST_WINDOW;
import static needle.grader.server.SampleUploads.textOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import needle.grader.server.workbench.Demonstrations;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class TryAnInputTest extends JudgeFixture {
    private static final String PROBLEM = "/assignments/week/problems/naive";

    @Test
    void showsBothWalksAndUsesNoAttempt() {
        judge.assign("attempts: 1");
        Document page = tryInput("first", textOf(SKIPS_LAST_WINDOW), "ab<i>ab", "ab").expect(200).page();
        assertEquals(List.of("Your code: [0]", "Reference: [0, 5]"), page.select(".panels p").eachText());
        assertTrue(page.select("figcaption").text().contains("checked the window that starts at 5"));
        assertEquals(List.of(), page.select("figure i"));
        assertEquals(textOf(SKIPS_LAST_WINDOW), page.select("[name=source]").attr("value"));
        assertNull(judge.points("first"));
        judge.graded("first", RIGHT);
        assertEquals("10", judge.points("first"));
    }

    @Test
    void anUntouchedEditorMeansOnesOwnLastSubmission() {
        judge.assign();
        judge.graded("first", SKIPS_LAST_WINDOW);
        judge.graded("second", RIGHT);
        Document problem = judge.browser("first").get(PROBLEM).page();
        assertEquals(PROBLEM + "/try", problem.select("#try").attr("formaction"));
        assertEquals(1, problem.select(".prose figure svg").size());
        Document page = judge.browser("first").post(PROBLEM + "/try", "source", problem.select("textarea").get(0)
                .wholeText()).expect(200).page();
        assertEquals(List.of("abaababa", "aba"), page.select("[name=value]").eachAttr("value"));
        assertEquals("Your code: [0, 3]", page.select(".panels p").get(0).text());
    }

    @Test
    void saysWhyCodeOrInputCannotBeRun() {
        judge.assign();
        assertTrue(tryInput("first", "class NaiveSearch {", "a", "a").page().select("#obstacle").text()
                .contains("NaiveSearch.java:1"));
        assertEquals("Your code: too slow",
                tryInput("first", textOf(ENDLESS), "a", "a").page().select(".panels p").get(0).text());
        assertEquals("Pattern: give from 1 to 12 characters.",
                tryInput("first", textOf(RIGHT), "a", "").expect(400).page().select("#obstacle").text());
        tryInput("first", textOf(RIGHT), "a".repeat(25), "a").expect(400);
    }

    @Test
    void eachPersonHasSoManyInAMinute() {
        judge.assign();
        for (int i = 0; i < Demonstrations.MOST_IN_A_MINUTE; i++) {
            tryInput("first", "", "a", "a").expect(200);
        }
        tryInput("first", "", "a", "a").expect(429);
        tryInput("second", "", "a", "a").expect(200);
        judge.pass(Duration.ofMinutes(1));
        tryInput("first", "", "a", "a").expect(200);
    }

    private Client.Answer tryInput(String login, String source, String text, String pattern) {
        return judge.browser(login).post(PROBLEM + "/try", "source", source, "value", text, "value", pattern);
    }
}
