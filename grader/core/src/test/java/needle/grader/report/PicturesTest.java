package needle.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import needle.grader.Graders;
import needle.grader.Sources;
import needle.grader.course.Assignment;
import needle.grader.course.FeedbackLevel;
import needle.grader.course.Problem;
import needle.grader.score.Grade;
import needle.grader.score.TestGrade;
import needle.grader.statement.DocumentHtml;
import needle.grader.statement.Markdown;
import needle.judge.Demonstration;
import needle.judge.Drawing;
import needle.judge.Language;
import needle.testkit.run.Visibility;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a student's source, through a worker, to the page. */
class PicturesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        horspool | Horspool    | int j = pattern.length() - 1; j >= 0; j-- | int j = 0; j < pattern.length(); j++ \
            | abeccacbadbabbad | abbad | Your code visits the same windows
        naive    | NaiveSearch | int j = 0; j < pattern.length(); j++ | int j = pattern.length() - 1; j >= 0; j-- \
            | abaababa | aba | Your code visits the same windows
        naive    | NaiveSearch | start + m <= n | start + m < n | abab | ab | the window that starts at 2
        naive    | NaiveSearch | start + m <= n | start < n     | aba  | ab | read 5 asks for position 3
        horspool | Horspool    | getOrDefault(stop, m) | getOrDefault(stop, 1) \
            | aaaaaa | bcb | at 1, where the reference lays it at 3
        sunday   | Sunday      | start + m == n | start + m > n | ab | ab | read 3 asks for position 2, which is outside
        kmp      | Kmp         | last = next[last]; | i -= last; last = -1; \
            | ababa | aba | read 4 goes back to position 1
        suffix-search | SuffixSearch | c + 1 | c | ab | a | rank 0 begins with "a", but your answer leaves it out
        """)
    void marksTheFirstRealDeparture(String problem, String className, String find, String replacement, String text,
            String pattern, String says) {
        Demonstration shown = Graders.runner().compare(Graders.COURSE.problem(problem).orElseThrow(),
                Sources.reference().edit(className, find, replacement).files(), 17, List.of(text, pattern));
        String caption = shown.drawings().get(0).caption().en();
        assertTrue(caption.contains(says), caption);
    }

    @Test
    void aSlowSolutionGetsItsGrowthAndItsHottestLineTheSameEachTime() {
        Sources slow = Sources.reference().edit("Kmp", "int[] next = new int[pattern.length()];", """
            int[] next = new int[pattern.length()];
            for (int i = 0; i < next.length; i++) {
                java.util.Arrays.fill(new int[next.length], i);
            }""");
        Grade grade = Graders.grade(slow, "kmp");
        String html = HtmlReport.render(grade);
        Document page = Jsoup.parse(html);
        int line = slow.lineOf("Kmp", "Arrays.fill");
        assertTrue(page.select("figcaption").text()
                .contains("grows like m². That of the reference grows about like m"));
        assertEquals(List.of("student", "reference", "budget"), page.select("svg").get(0).select("path.curve").stream()
                .map(path -> path.className().replace("curve ", "")).distinct().toList());
        assertEquals("100%", page.select("[data-line=" + line + "] small").text());
        assertTrue(TextReport.render(grade).contains("Hottest line: needle/search/Kmp.java:" + line + ", with 100%"));
        assertEquals(html, HtmlReport.render(JsonReport.parse(JsonReport.render(Graders.grade(slow, "kmp")))));
    }

    @Test
    void theLineThatThrewIsMarkedAndRightProblemsShowNothing() {
        Sources sources = Sources.reference().edit("Sunday", "start + m == n", "start + m > n");
        Document page = Jsoup.parse(HtmlReport.render(Graders.grade(sources, "sunday", "naive")));
        assertEquals(List.of(String.valueOf(sources.lineOf("Sunday", "char stop"))),
                page.select(".listing li.none").eachAttr("data-line"));
        assertEquals(page.select("figure, .listing"), page.select("#sunday figure, #sunday .listing"));
        assertFalse(page.select("svg rect.flagged").isEmpty());
    }

    @Test
    void aHiddenTestIsDrawnAtFullFeedbackOnly() {
        Sources sources = Sources.reference().beforeEachSearch("NaiveSearch",
                "if (text.length() > 20) { return List.of(); }");
        Assignment naive = Graders.assignment("naive");
        assertFalse(drawings(Graders.grade(sources, naive.withFeedback(FeedbackLevel.FULL)), Visibility.HIDDEN)
                .isEmpty());
        assertEquals(List.of(), drawings(Graders.grade(sources, naive.withFeedback(FeedbackLevel.HINT)),
                Visibility.HIDDEN));
    }

    @Test
    void aPublicPictureTellsNothingOfTheHiddenTests() {
        List<Drawing<String>> plain = drawings(Graders.grade(skippingLastWindow(""), "naive"), Visibility.PUBLIC);
        assertFalse(plain.isEmpty());
        for (String onHiddenInput : List.of("seen = true;", "throw new OutOfMemoryError();")) {
            Grade grade = Graders.grade(skippingLastWindow(onHiddenInput), "naive");
            assertEquals(plain, drawings(grade, Visibility.PUBLIC));
        }
    }

    @Test
    void eachStatementGoesThroughTheExampleThatIsDrawn() {
        for (Problem problem : Graders.assignment().problems()) {
            Demonstration example = Graders.runner().example(problem);
            assertEquals(1, example.drawings().size(), problem.id());
            for (Language language : Language.values()) {
                String markdown = Markdown.read(Graders.COURSE.kit().statement(problem, language));
                example.fields().forEach(field -> assertTrue(markdown.contains(field.value()), problem.id()));
                Document page =
                        Jsoup.parse(DocumentHtml.render(Markdown.parse(markdown), example.drawings(), language));
                assertEquals(1, page.select("svg[aria-label]").size(), problem.id());
                assertFalse(page.text().contains("<!--"));
            }
        }
    }

    /** The public texts are all short. Once it has seen a long one, it may read nothing. */
    private static Sources skippingLastWindow(String onHiddenInput) {
        return Sources.reference().withMembers("NaiveSearch", "static boolean seen;")
                .edit("NaiveSearch", "start + m <= n", "start + m <= (n == 7 ? 6 : n) && !seen")
                .beforeEachSearch("NaiveSearch", "if (text.length() > 100) { " + onHiddenInput + " }");
    }

    private static List<Drawing<String>> drawings(Grade grade, Visibility visibility) {
        return grade.problems().get(0).tests().stream().filter(test -> test.visibility() == visibility)
                .map(TestGrade::drawings).flatMap(Stream::ofNullable).flatMap(List::stream).toList();
    }
}
