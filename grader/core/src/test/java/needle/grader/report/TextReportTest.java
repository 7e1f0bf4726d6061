package needle.grader.report;

import static needle.grader.report.Grades.failed;
import static needle.grader.report.Grades.grade;
import static needle.grader.report.Grades.group;
import static needle.grader.report.Grades.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.score.TestGrade;
import needle.judge.Language;
import needle.judge.Verdict;
import needle.judge.Work;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

class TextReportTest {
    @Test
    void explainsTheFirstFailureAndListsTheOtherKinds() {
        assertEquals("""
                Homework · mixed

                kmp · Title of kmp: wrong answer, 4.75 / 15
                  Group answers: wrong answer · hidden test last and 1 more
                    A match is missing.
                      字符串Жук😀a|
                      ____________|
                    Hint: The last window is skipped.
                  Group worst: too slow · hidden test runs
                  Style (−0.25)
                    src/Kmp.java:7  Use braces. (NeedBraces)

                Problem      Points   Verdict        Budget used
                naive         5 / 5   accepted       steps 25%
                kmp       4.75 / 15   wrong answer   reads >100%
                Total     9.75 / 20
                """, TextReport.render(Grades.mixed(Language.EN)));
    }

    @Test
    void alignsTheTableInChinese() {
        List<String> lines = TextReport.render(Grades.mixed(Language.ZH)).lines().toList();
        assertEquals("总分    9.75 / 20", lines.get(lines.size() - 1));
        assertTrue(lines.get(lines.size() - 2).startsWith("kmp     4.75 / 15"));
    }

    @Test
    void givesACompilerMessageOnce() {
        TestGrade broken = failed("any", Verdict.COMPILE_ERROR, "Helper.java:3: ';' expected", null);
        ProblemGrade.GroupGrade[] groups = {group("tables", broken, broken), group("answers", broken)};
        String report = TextReport.render(grade("x", Language.EN, problem("naive", groups), problem("kmp", groups)));
        assertEquals(1, StringUtils.countMatches(report, "';' expected"));
        assertTrue(report.contains("The same as for naive."), report);
    }

    @Test
    void showsOnlyTheStartOfLongOutput() {
        String report = TextReport.render(Grades.saying("debug\n".repeat(30)));
        assertEquals(5, StringUtils.countMatches(report, "> debug"));
        assertTrue(report.contains("more lines: 25"), report);
    }

    @Test
    void aStoppedCallIsNotShownAsANearMiss() {
        Phrases words = new Phrases(Language.EN);
        assertEquals("100%", words.share(new Work(Work.Unit.STEPS, 10_000, 10_000)));
        assertEquals(">100%", words.share(new Work(Work.Unit.STEPS, 10_001, 10_000)));
    }

    @Test
    void givesTheReasonInPlaceOfAScore() {
        String report = TextReport.render(Grades.without(Grade.Status.UNREADABLE, "empty", "No sources."));
        assertTrue(report.endsWith("could not be read.\n  No sources.\n"), report);
        assertFalse(report.contains("Total"));
    }
}
