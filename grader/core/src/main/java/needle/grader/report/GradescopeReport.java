package needle.grader.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.score.ProblemGrade.GroupGrade;
import needle.testkit.base.GraderFault;
import needle.testkit.base.Printable;
import needle.testkit.run.Visibility;

/**
 * Gradescope's {@code results.json}. Students may submit again and again, so until grades are published they see
 * nothing that depends on a hidden test.
 */
public final class GradescopeReport {
    private static final ObjectWriter JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
            .writerWithDefaultPrettyPrinter();
    private static final String AT_ONCE = "visible";
    private static final String LATER = "after_published";
    /** By default Gradescope takes output for HTML. */
    private static final String TEXT = "text";

    private record Results(BigDecimal score, String output, String outputFormat, String testOutputFormat,
            String testNameFormat, String stdoutVisibility, List<Row> tests) {

        Results(BigDecimal score, String output, List<Row> tests) {
            this(score, Printable.text(output), TEXT, TEXT, TEXT, "hidden", tests);
        }
    }

    /** A row without a score only informs. */
    private record Row(String name, BigDecimal score, BigDecimal maxScore, String status, String output,
            String visibility) {
    }

    private GradescopeReport() {
    }

    public static String render(Grade grade) {
        Phrases words = new Phrases(grade.language());
        Results results = switch (grade.status()) {
            case GRADED -> graded(grade, words);
            // Gradescope shows the reason only along with a score. The student can mend this and submit again.
            case UNREADABLE -> new Results(BigDecimal.ZERO, words.refusal(grade), List.of());
            case JUDGE_ERROR -> new Results(null, words.refusal(grade), null);
        };
        try {
            return JSON.writeValueAsString(results) + "\n";
        } catch (JsonProcessingException e) {
            throw new GraderFault("The Gradescope report cannot be written.", e);
        }
    }

    private static Results graded(Grade grade, Phrases words) {
        List<Row> rows = new ArrayList<>();
        grade.problems().forEach(problem -> rows.addAll(rows(problem, words)));
        // A hidden test may be what made the score provisional.
        if (grade.provisional()) {
            rows.add(new Row(grade.title(), null, null, status(false), words.say("provisional"), LATER));
        }
        String warnings = grade.warnings().isEmpty() ? ""
                : words.say("warnings") + "\n- " + String.join("\n- ", grade.warnings()) + "\n\n";
        return new Results(grade.score(), warnings + words.say("gradescope.note"), rows);
    }

    private static List<Row> rows(ProblemGrade problem, Phrases words) {
        FailureText explanation = new FailureText(words);
        List<Row> rows = new ArrayList<>();
        List<Finding> open = Finding.of(problem.groups().stream().map(GradescopeReport::publicPart).toList());
        rows.add(new Row(words.say("pair", problem.title(), words.say("gradescope.public")), null, null,
                status(open.isEmpty()), explanation.ofFindings(open), AT_ONCE));
        for (GroupGrade group : problem.groups()) {
            List<Finding> findings = Finding.of(List.of(group));
            rows.add(new Row(words.say("pair", problem.title(), group.title()), group.score(), group.maxScore(),
                    status(findings.isEmpty()), explanation.ofFindings(findings),
                    publicPart(group).equals(group) ? AT_ONCE : LATER));
        }
        ProblemGrade.Style style = problem.style();
        if (!style.violations().isEmpty()) {
            rows.add(new Row(words.say("pair", problem.title(), words.say("gradescope.style")), null, null,
                    status(false), explanation.ofStyle(style.violations()), AT_ONCE));
        }
        // The penalty is capped by what the problem earned, so it would give that away.
        if (style.penalty().signum() > 0) {
            rows.add(new Row(words.say("pair", problem.title(), words.style(style)), style.penalty().negate(),
                    BigDecimal.ZERO, status(false), "", LATER));
        }
        return rows;
    }

    private static GroupGrade publicPart(GroupGrade group) {
        return new GroupGrade(group.id(), group.title(), group.score(), group.maxScore(),
                group.tests().stream().filter(test -> test.visibility() == Visibility.PUBLIC).toList());
    }

    private static String status(boolean passed) {
        return passed ? "passed" : "failed";
    }
}
