package needle.grader.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import needle.grader.base.Printable;
import needle.grader.score.ProblemGrade;
import needle.grader.score.TestGrade;
import org.apache.commons.lang3.StringUtils;

/** Failures and style findings as printable plain text, for every format but HTML. */
record Explanation(Words words) {
    private static final int OUTPUT_LINES = 5;
    private static final int STYLE_LINES = 8;

    /** All that the grade tells of one failed test; empty if it tells only the verdict. */
    String of(TestGrade test) {
        List<String> parts = new ArrayList<>();
        if (test.message() != null) {
            parts.add(test.message().stripTrailing());
        }
        if (test.location() != null && parts.stream().noneMatch(part -> part.contains(test.location().toString()))) {
            parts.add(words.say("location", Printable.line(test.location().toString())));
        }
        if (test.hint() != null) {
            parts.add(words.say("hint", test.hint().text()));
        }
        if (StringUtils.isNotBlank(test.output())) {
            parts.add(words.say("output"));
            parts.add(prefixed("> ", Excerpt.output(test.output(), OUTPUT_LINES, words)));
        }
        return Printable.text(String.join("\n", parts));
    }

    /** The first failure in full, a line or two for each other kind of failure, then style. */
    String of(ProblemGrade problem) {
        List<String> parts = new ArrayList<>();
        List<Finding> findings = Finding.of(problem);
        for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            String details = i == 0 ? of(finding.test()) : newHint(finding.test(), findings.subList(0, i));
            if (i == 0 && finding.concernsWholeProblem()) {
                parts.add(details);
            } else {
                parts.add(Printable.line(words.headline(finding)));
                parts.add(prefixed("  ", details));
            }
        }
        parts.add(of(problem.style()));
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
    }

    /** Empty if there is no finding. */
    String of(ProblemGrade.Style style) {
        return style.violations().isEmpty() ? ""
                : words.style(style) + "\n  " + String.join("\n  ", words.violations(style.violations(), STYLE_LINES));
    }

    static String prefixed(String prefix, String text) {
        return text.lines().map(line -> (prefix + line).stripTrailing()).collect(Collectors.joining("\n"));
    }

    private String newHint(TestGrade test, List<Finding> earlier) {
        if (test.hint() == null || earlier.stream().anyMatch(each -> test.hint().equals(each.test().hint()))) {
            return "";
        }
        return Printable.text(words.say("hint", test.hint().text()));
    }
}
