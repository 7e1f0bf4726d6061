package needle.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import needle.grader.score.Listing;
import needle.grader.score.ProblemGrade;
import needle.grader.score.StyleFinding;
import needle.judge.Language;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ListingTest {
    @Test
    void coloursTokensLineByLineAndKeepsThemText() {
        assertEquals(List.of("<b>int</b> int1 = <em>0x1F</em>; <i>/* &lt;b&gt;</i>",
                "<i>if */</i> a(<em>'&quot;'</em>,",
                "<em>&quot;\\&quot;//&quot;</em>) &quot;open \\u202e"),
                JavaHighlighter.lines("int int1 = 0x1F; /* <b>\nif */ a('\"',\n\"\\\"//\") \"open \u202e"));
    }

    @Test
    void aReportOfHugeSourcesStaysSmallAndKeepsTheMarkedLines() {
        String text = String.join("\n", Collections.nCopies(400, "if <&> ".repeat(28)));
        ProblemGrade[] problems = IntStream.range(0, 10).mapToObj(i -> {
            ProblemGrade plain = Grades.problem("p" + i, List.of(new StyleFinding("A.java", 200, "Rule", "Mend it.")),
                    Grades.group("answers", Grades.passed("any")));
            return new ProblemGrade(plain.id(), plain.title(), plain.score(), plain.maxScore(), plain.verdict(),
                    plain.style(), plain.groups(), List.of(new Listing("A.java", 1, text)));
        }).toArray(ProblemGrade[]::new);
        String html = HtmlReport.render(Grades.grade("huge", Language.EN, problems));
        assertTrue(html.getBytes(StandardCharsets.UTF_8).length < 300_000);
        Document page = Jsoup.parse(html);
        assertEquals(Collections.nCopies(10, "Mend it. (Rule)"), page.select("[data-line=200] p").eachText());
        assertEquals(1, page.select("#shortened").size());
    }
}
