package needle.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import needle.grader.score.Grade;
import needle.judge.Language;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class JunitReportTest {
    static String query(Grade grade, String path) throws XPathExpressionException {
        byte[] xml = JunitReport.render(grade).getBytes(StandardCharsets.UTF_8);
        return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(new ByteArrayInputStream(xml)));
    }

    @Test
    void hasACaseForEachTestAndForStyle() throws Exception {
        Grade grade = Grades.mixed(Language.EN);
        assertEquals("8 8", query(grade, "concat(/testsuites/@tests, ' ', count(//testcase))"));
        assertEquals("4 4", query(grade, "concat(/testsuites/@failures, ' ', count(//failure))"));
        assertEquals("wrong answer\n" + Grades.PICTURE + "\nHint: The last window is skipped.",
                query(grade, "//testsuite[@name='kmp']/testcase[@classname='kmp.answers' and @name='last']/failure"));
        assertTrue(query(grade, "//testcase[@classname='kmp' and @name='style']/failure").contains("Kmp.java:7"));
    }

    @Test
    void namesCasesAlikeInEveryLanguage() throws Exception {
        assertEquals("too-slow", query(Grades.mixed(Language.ZH),
                "//testcase[@classname='kmp.worst' and @name='runs']/failure/@type"));
    }

    @Test
    void aGradeWithoutAScoreIsAnErrorAndNoFailure() throws Exception {
        Grade grade = Grades.without(Grade.Status.JUDGE_ERROR, "unlucky", "It died.");
        assertEquals("0 1", query(grade, "concat(/testsuites/@failures, ' ', /testsuites/@errors)"));
        assertTrue(query(grade, "//error").endsWith("It died."));
    }
}
