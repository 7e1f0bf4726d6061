package needle.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import needle.grader.score.Grade;
import needle.judge.Language;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
    private static Document page(Grade grade) {
        return Jsoup.parse(HtmlReport.render(grade));
    }

    @Test
    void showsPointsFailuresWorkAndStyle() {
        Document page = page(Grades.mixed(Language.EN));
        assertEquals("9.75 / 20", page.select("#score").text());
        assertEquals(List.of("width: 25%", "width: 100%"), page.select(".track span").eachAttr("style"));
        assertEquals("reads: 3,000 of 1,000 allowed", page.select(".over").attr("title"));
        assertEquals(Grades.PICTURE, page.expectFirst("#kmp .message").wholeText());
        assertEquals(2, page.select("#kmp .message").size());
        assertEquals(List.of("Hint: The last window is skipped."), page.select(".hint").eachText());
        assertEquals("src/Kmp.java:7 Use braces. (NeedBraces)", page.select("#kmp li").text());
    }

    @Test
    void speaksTheGradesLanguage() {
        Document page = page(Grades.mixed(Language.RU));
        assertEquals("ru", page.select("html").attr("lang"));
        assertEquals("9,75 / 20", page.select("#score").text());
        assertEquals("Задача", page.expectFirst("th").text());
    }

    @Test
    void studentTextStaysText() {
        String text = "</pre></title><script>alert(1)</script><img src=x> {{title}} &amp; $1 \"'";
        Document page = page(Grades.saying(text));
        assertEquals(List.of(), page.select("script, [src], link"));
        assertEquals(text, page.select("h1").text());
        assertEquals(text, page.select(".message").text());
        assertEquals(text, page.select(".output").text());
    }

    @Test
    void givesTheReasonInPlaceOfAScore() {
        Document page = page(Grades.without(Grade.Status.JUDGE_ERROR, "unlucky", "The <worker> died."));
        assertTrue(page.select("#score, table").isEmpty());
        assertEquals("The <worker> died.", page.select(".reason").text());
    }
}
