package needle.grader.server.view;

import java.math.BigDecimal;
import java.util.List;
import needle.grader.course.Assignment;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.server.rules.UploadResult;
import needle.grader.supervisor.ProblemResult;
import needle.judge.Texts;
import needle.testkit.run.Visibility;

/** A grade that is a function of the public tests alone. It has no points, since a group pays only as a whole. */
final class PublicTestsGrade {
    private static final Texts TEXTS = new Texts(PublicTestsGrade.class);

    private PublicTestsGrade() {
    }

    static Grade of(UploadResult result, Assignment assignment) {
        Grade grade = result.withProblems(result.results().problems().stream().map(PublicTestsGrade::publicPart)
                .toList()).grade(assignment);
        String title = TEXTS.get(assignment.language(), "public-tests");
        return new Grade(grade.schemaVersion(), grade.submission(), grade.status(), grade.reason(), grade.warnings(),
                null, grade.maxScore(), grade.title(), grade.language(), grade.feedback(), grade.grader(),
                grade.sourceHash(), false, grade.problems().stream().map(each -> unscored(each, title)).toList());
    }

    private static ProblemResult publicPart(ProblemResult problem) {
        return new ProblemResult(problem.id(), problem.sourceHash(), problem.sourcePaths(), problem.attempted(),
                problem.rejected(), false,
                problem.tests().stream().filter(each -> each.test().visibility() == Visibility.PUBLIC).toList(),
                problem.violations());
    }

    private static ProblemGrade unscored(ProblemGrade problem, String title) {
        return new ProblemGrade(problem.id(), problem.title(), null, problem.maxScore(), problem.verdict(),
                new ProblemGrade.Style(null, problem.style().violations()),
                List.of(new ProblemGrade.GroupGrade("public", title, null, BigDecimal.ZERO, problem.tests())),
                problem.listings());
    }
}
