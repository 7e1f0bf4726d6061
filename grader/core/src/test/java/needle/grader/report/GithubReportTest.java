package needle.grader.report;

import static needle.grader.report.Grades.failed;
import static needle.grader.report.Grades.group;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.score.StyleFinding;
import needle.judge.Language;
import needle.judge.Verdict;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class GithubReportTest {
    static final Workspace NOWHERE = new Workspace(List.of(), Map.of());

    static Document summary(Grade grade) {
        var tables = List.of(TablesExtension.create());
        return Jsoup.parse(HtmlRenderer.builder().extensions(tables).build().render(
                Parser.builder().extensions(tables).build().parse(GithubSummary.render(grade, GithubSummary.LIMIT))));
    }

    @Test
    void annotatesTheStudentsFiles() {
        Workspace workspace = new Workspace(List.of("a,b/src/Kmp.java", "a,b/src/FastKmp.java"),
                Map.of("kmp", "needle/Kmp.java"));
        List<String> lines = GithubAnnotations.render(Grades.mixed(Language.EN), workspace).lines().toList();
        assertTrue(lines.get(0).startsWith("::error file=a%2Cb/src/Kmp.java,line=1,title=Title of kmp%3A wrong answer"
                + "%2C 4.75 / 15::Group answers: wrong answer · hidden test last and 1 more%0A  A match"));
        assertEquals(List.of("::warning file=a%2Cb/src/Kmp.java,line=7,title=NeedBraces::Use braces.",
                "::notice title=Homework::Total: 9.75 / 20"), lines.subList(1, lines.size()));
    }

    @Test
    void namesNoFileWhenTwoFit() {
        Workspace workspace = new Workspace(List.of("old/Kmp.java", "new/Kmp.java"), Map.of());
        assertFalse(GithubAnnotations.render(Grades.saying("Kmp.java"), workspace).contains("file="));
    }

    @Test
    void keepsWithinTheRunnersLimits() {
        List<String> lines = GithubAnnotations.render(wordy(), NOWHERE).lines().toList();
        assertEquals(10, lines.stream().filter(line -> line.startsWith("::error ")).count());
        assertEquals(10, lines.stream().filter(line -> line.startsWith("::warning ")).count());
        assertEquals(4096, lines.get(0).split("::")[2].replace("%0A", "\n").length());
    }

    @Test
    void theSummaryHasATableAndTheFailures() {
        Document page = summary(Grades.mixed(Language.EN));
        assertEquals("Homework · mixed · 9.75 / 20", page.select("h2").text());
        assertEquals(List.of("Title of naive 5 / 5 accepted steps 25%",
                "Title of kmp 4.75 / 15 wrong answer reads >100%"), page.select("tbody tr").eachText());
        assertTrue(page.select("pre").text().contains("The last window is skipped."));
    }

    @Test
    void theSummaryNeverOutgrowsItsRoom() {
        for (int room : new int[] {0, 10, 100, 2_000, 400_000, GithubSummary.LIMIT}) {
            assertTrue(GithubSummary.render(wordy(), room).getBytes(StandardCharsets.UTF_8).length <= room);
        }
        Document page = summary(wordy());
        assertEquals(12, page.select("tbody tr").size());
        assertEquals(3, page.select("pre").size());
        assertTrue(page.select("p").text().contains("did not fit"));
    }

    /** Twelve failed problems, each with 300 kB of message. */
    private static Grade wordy() {
        return Grades.grade("wordy", Language.EN, IntStream.range(0, 12)
                .mapToObj(i -> Grades.problem("p" + i, List.of(new StyleFinding("A.java", i + 1, "Rule", "No")),
                        group("answers", failed("t", Verdict.WRONG_ANSWER, "字".repeat(100_000), null))))
                .toArray(ProblemGrade[]::new));
    }
}
