package needle.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import needle.grader.score.Grade;
import needle.judge.Language;
import needle.judge.Verdict;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ClassPageTest {
    private static final Grade UNREADABLE = Grades.without(Grade.Status.UNREADABLE, "Пустой Архив", "No <sources>.");

    private static Document page(Grade... grades) {
        ClassPage page = new ClassPage("Homework", Language.EN);
        for (Grade grade : grades) {
            page.add(grade, grade.submission());
        }
        return Jsoup.parse(page.render());
    }

    private static Document wholeClass() {
        return page(Grades.passing("right", 2, 2), Grades.passing("no kmp", 2, 0), UNREADABLE,
                Grades.passing("little", 1, 0), Grades.passing("nearly", 2, 1));
    }

    @Test
    void leavesUngradedSubmissionsOutOfTheStatistics() {
        Document page = wholeClass();
        assertEquals(List.of("4", "1", "12.5 / 20", "12.5", "1"), page.select("dd").eachText());
        assertEquals("0 0 1 0 0 1 0 1 0 1", page.select(".column").text());
        assertEquals(List.of("12.5", "8.75", "3.75"), page.select("tfoot td").eachText());
        assertTrue(page.select(".refusal").text().endsWith("No <sources>."));
    }

    @Test
    void countsStudentsRatherThanTests() {
        assertEquals(List.of("2 Title of kmp · The last window is skipped.",
                "1 Title of kmp · Group tables: wrong answer", "1 Title of naive · Group tables: wrong answer"),
                wholeClass().select("#mistakes li").stream().map(each -> each.select("li > div, summary").text())
                        .toList());
    }

    @Test
    void linksEachMistakeToItsMakersAndGivesEachGroupsPassRate() {
        Document page = page(Grades.passing("all", 2, 2), Grades.passing("some", 2, 0), Grades.passing("few", 1, 0),
                UNREADABLE);
        assertEquals(List.of("some/report.html#kmp", "few/report.html#kmp"),
                page.select("#mistakes li:first-child a").eachAttr("href"));
        assertEquals(List.of("2 / 3", "3 / 3", "1 / 3", "1 / 3"), page.select("#rates p").eachAttr("title"));
        assertEquals(List.of("66%", "100%", "33%", "33%"), page.select("#rates p > :last-child").eachText());
    }

    @Test
    void anUntouchedStubIsNoMistake() {
        Document page = page(Grades.grade("stubs", Language.EN, Grades.problem("kmp",
                Grades.group("answers", Grades.failed("any", Verdict.NOT_IMPLEMENTED, "Not written.", null)))));
        assertEquals(List.of(), page.select("#mistakes li"));
    }

    @Test
    void linksToReportsWhateverTheFolderIsCalled() {
        Document page = page(Grades.passing("javascript:<b> #1+Ж?%", 2, 1));
        String link = "javascript%3A%3Cb%3E%20%231%2B%D0%96%3F%25/report.html";
        assertEquals(List.of(link, link + "#naive", link + "#kmp"), page.select("tbody a").eachAttr("href"));
        assertEquals("javascript:<b> #1+Ж?%", page.select("tbody th").text());
    }

    @Test
    void survivesAClassWithoutAnyScore() {
        assertEquals(List.of("0"), page().select("dd").eachText());
        assertEquals(List.of("0", "1"), page(UNREADABLE).select("dd").eachText());
    }
}
