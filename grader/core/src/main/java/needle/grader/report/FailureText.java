package needle.grader.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import needle.grader.score.ProblemGrade;
import needle.grader.score.StyleFinding;
import needle.grader.score.TestGrade;
import needle.testkit.base.Printable;
import org.apache.commons.lang3.StringUtils;

/** Failures and style findings as printable plain text, for every format but HTML. */
record FailureText(Phrases words) {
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
        test.hottestLine().ifPresent(line -> parts.add(Printable.line(line.asHottest(words.language()))));
        if (test.hint() != null) {
            parts.add(words.say("hint", test.hint().text()));
        }
        if (StringUtils.isNotBlank(test.output())) {
            parts.add(words.say("output"));
            parts.add(prefixed("> ", Excerpt.output(test.output(), OUTPUT_LINES, words)));
        }
        return Printable.text(String.join("\n", parts));
    }

    /** The failures, then style; empty if there is nothing to mend. */
    String of(ProblemGrade problem) {
        ProblemGrade.Style style = problem.style();
        return joined(List.of(ofFindings(Finding.of(problem.groups())),
                style.violations().isEmpty() ? "" : words.style(style),
                prefixed("  ", ofStyle(style.violations()))));
    }

    String ofStyle(List<StyleFinding> violations) {
        return joined(words.violations(violations, STYLE_LINES));
    }

    /** The first in full, and a line or two for each of the others. */
    String ofFindings(List<Finding> findings) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            String details = i == 0 ? of(finding.test()) : joined(List.of(
                    finding.test().hottestLine().map(line -> Printable.line(line.asHottest(words.language())))
                            .orElse(""),
                    newHint(finding.test(), findings.subList(0, i))));
            if (i == 0 && finding.concernsWholeProblem() && !details.isEmpty()) {
                parts.add(details);
            } else {
                parts.add(Printable.line(words.headline(finding) + Phrases.DOT + words.tests(finding)));
                parts.add(prefixed("  ", details));
            }
        }
        return joined(parts);
    }

    static String prefixed(String prefix, String text) {
        return text.lines().map(line -> (prefix + line).stripTrailing()).collect(Collectors.joining("\n"));
    }

    private static String joined(List<String> parts) {
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
    }

    private String newHint(TestGrade test, List<Finding> earlier) {
        if (test.hint() == null || earlier.stream().anyMatch(each -> test.hint().equals(each.test().hint()))) {
            return "";
        }
        return Printable.text(words.say("hint", test.hint().text()));
    }
}
