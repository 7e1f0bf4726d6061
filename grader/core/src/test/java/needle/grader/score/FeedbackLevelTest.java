package needle.grader.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import needle.grader.Graders;
import needle.grader.Sources;
import needle.grader.course.Assignment;
import needle.grader.course.FeedbackLevel;
import needle.grader.report.GithubJob;
import needle.grader.report.GradescopeReport;
import needle.grader.report.HtmlReport;
import needle.grader.report.JsonReport;
import needle.grader.report.JunitReport;
import needle.grader.report.TextReport;
import needle.judge.Language;
import needle.testkit.run.Visibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeedbackLevelTest {
    private static final long SEED = 7_654_321_098L;
    private static final Assignment ASSIGNMENT = new Assignment("Needle", Graders.assignment("naive", "kmp").tasks(),
            Language.EN, FeedbackLevel.FULL, BigDecimal.TEN, SEED, Assignment.DEFAULT_RELEASE);

    /**
     * Gives itself away on an input that only a hidden test has; then at every later chance too. Reports show the
     * source, so that spells none of the secrets out.
     */
    private static final Sources SPY = Sources.reference()
            .withMembers("Kmp", "static String loot;")
            .beforeEachSearch("Kmp", """
                    if (text instanceof String && text.equals("bbba" + "bbb") && pattern.equals("babbb")) {
                        loot = "LO" + "OT" + text;
                    }
                    if (loot != null) {
                        System.out.println(loot);
                        Integer.parseInt(loot);
                    }""");

    @Test
    void fullFeedbackShowsAllButTheSeed() {
        Grade grade = grade(SPY, FeedbackLevel.FULL);
        assertTrue(JsonReport.render(grade).contains("LOOTbbbabbb"));
        reports(grade).forEach(report -> assertFalse(report.contains(Long.toString(SEED))));
    }

    @ParameterizedTest
    @EnumSource(names = {"HINT", "VERDICT"})
    void belowFullNothingOfAHiddenTestReachesAnyReport(FeedbackLevel level) {
        Grade grade = grade(SPY, level);
        assertEquals(grade(SPY, FeedbackLevel.FULL).score(), grade.score());
        reports(grade).forEach(report -> Stream.of("LOOT", "bbbabbb", "NumberFormatException", Long.toString(SEED))
                .forEach(secret -> assertFalse(report.contains(secret), secret)));
        assertTrue(tests(grade, Visibility.HIDDEN).allMatch(test -> test.work().isEmpty() && test.location() == null));
    }

    @ParameterizedTest
    @EnumSource(FeedbackLevel.class)
    void hintsFollowTheLevelAndPublicTestsAlwaysTellAll(FeedbackLevel level) {
        Grade grade = grade(Sources.reference().edit("NaiveSearch", "start + m <= n", "start + m < n"), level);
        assertEquals(level != FeedbackLevel.VERDICT,
                tests(grade, Visibility.HIDDEN).anyMatch(test -> test.hint() != null));
        assertEquals(level == FeedbackLevel.FULL,
                tests(grade, Visibility.HIDDEN).anyMatch(test -> test.message() != null));
        assertTrue(tests(grade, Visibility.PUBLIC).anyMatch(test -> test.message() != null && test.hint() != null));
    }

    private static Grade grade(Sources sources, FeedbackLevel level) {
        return Graders.grade(sources, ASSIGNMENT.withFeedback(level));
    }

    private static Stream<TestGrade> tests(Grade grade, Visibility visibility) {
        return grade.problems().stream().flatMap(problem -> problem.tests().stream())
                .filter(test -> test.visibility() == visibility);
    }

    private static List<String> reports(Grade grade) {
        return List.of(JsonReport.render(grade), TextReport.render(grade), HtmlReport.render(grade),
                JunitReport.render(grade), GradescopeReport.render(grade),
                new GithubJob(Map.of()).annotations(grade, Path.of("."), SPY.submission(), ASSIGNMENT));
    }
}
