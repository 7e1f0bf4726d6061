package needle.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import needle.grader.score.Grade;
import needle.testkit.base.Printable;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Whatever a student names a file, throws or prints, it changes nothing but text in any format. */
@PropertyDefaults(tries = 150)
class StudentTextTest {
    private static final Pattern ACTS_IN_A_LOG =
            Pattern.compile("(?mU)^\\s*::|##(vso)?\\[|[\\p{Cc}\\p{Cf}&&[^\\n\\t]]");

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("\n", "\r", "\r\n", " ", "\t", "\u3000", "\u00a0", "\u0085", "\u2028", "\u202e", "\0",
                        "\u001b[2J", "\u009b", "\ud800", "\uffff", "😀", ":", "::", "\n::error::x", "#", "##[", "[",
                        "##vso[", "section_start:1:x\r\u001b[0K", "%0A", "`", "```", "\n```\n", "~~~", "|", "\\", "# ",
                        "<b>", "</pre>", "]]>", "&", "\"", "![x](y)", "{{title}}", "{0}", "$1")
                .list().ofMaxSize(8).map(parts -> String.join("", parts) + "x");
    }

    @Property(seed = "1")
    void inATerminalOrALog(@ForAll("texts") String text) {
        for (String shown : List.of(Printable.text(text), TextReport.render(Grades.saying(text)),
                TextReport.render(unreadable(text)), TextReport.render(Grades.warning(text)))) {
            assertFalse(ACTS_IN_A_LOG.matcher(shown).find(), shown);
        }
    }

    @Property(seed = "2")
    void inAnnotations(@ForAll("texts") String text) {
        Workspace workspace = new Workspace(List.of(text), GithubReportTest.NOWHERE.sources());
        List<String> lines = GithubAnnotations.render(Grades.saying(text), workspace).lines().toList();
        List<String> warned = GithubAnnotations.render(Grades.warning(text), workspace).lines().toList();
        assertEquals(List.of(3, 2), List.of(lines.size(), warned.size()));
        for (String line : Stream.concat(lines.stream(), warned.stream()).toList()) {
            assertTrue(line.matches("::(error|warning|notice) (file=[^,:]+,line=\\d+,)?title=[^,:]+::.*"), line);
            assertFalse(ACTS_IN_A_LOG.matcher(line.substring(2)).find(), line);
        }
    }

    @Property(seed = "3")
    void inXml(@ForAll("texts") String text) throws Exception {
        assertEquals(Printable.line(text), JunitReportTest.query(Grades.saying(text), "/testsuites/@name"));
        assertEquals("4", JunitReportTest.query(unreadable(text), "count(//*)"));
        assertEquals("1", JunitReportTest.query(Grades.warning(text), "count(//skipped)"));
    }

    @Property(seed = "4")
    void inMarkdown(@ForAll("texts") String text) {
        assertEquals(tags(GithubReportTest.summary(Grades.saying("x"))),
                tags(GithubReportTest.summary(Grades.saying(text))));
        assertEquals(tags(GithubReportTest.summary(unreadable("x"))), tags(GithubReportTest.summary(unreadable(text))));
        assertEquals(tags(GithubReportTest.summary(Grades.warning("x"))),
                tags(GithubReportTest.summary(Grades.warning(text))));
    }

    @Property(seed = "5")
    void inHtml(@ForAll("texts") String text) {
        assertEquals(tags(Jsoup.parse(HtmlReport.render(Grades.saying("x")))),
                tags(Jsoup.parse(HtmlReport.render(Grades.saying(text)))));
        assertEquals(tags(Jsoup.parse(HtmlReport.render(Grades.warning("x")))),
                tags(Jsoup.parse(HtmlReport.render(Grades.warning(text)))));
    }

    private static Grade unreadable(String text) {
        return Grades.without(Grade.Status.UNREADABLE, text, text);
    }

    private static List<String> tags(Document page) {
        return page.select("*:not(.aligned, .w1, .w2)").stream().map(Element::tagName).toList();
    }
}
