package needle.grader.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.score.StyleFinding;
import needle.judge.Language;
import needle.judge.Texts;
import needle.judge.Verdict;
import needle.judge.Work;
import needle.testkit.base.Printable;

/** The phrases that the reports share, in one language. */
record Phrases(Language language) {
    static final String DOT = " · ";

    private static final Texts TEXTS = new Texts(Phrases.class);

    String say(String key, Object... arguments) {
        return TEXTS.get(language, key, arguments);
    }

    String number(Number value) {
        return say("number", value);
    }

    /** Empty while points are withheld. */
    String points(BigDecimal score, BigDecimal maxScore) {
        return score == null ? "" : say("points", score, maxScore);
    }

    String verdict(Verdict verdict) {
        return verdict.title(language);
    }

    /** A call is stopped soon after it passes its budget, so 101% would wrongly suggest a near miss. */
    String share(Work work) {
        return work.used() > work.budget() ? ">100%" : Math.max(1, Math.round(work.share() * 100)) + "%";
    }

    String work(Work work) {
        return say("work", work.unit().title(language), work.used(), work.budget());
    }

    String peakWork(ProblemGrade problem) {
        return PeakWork.of(problem).stream().map(work -> work.unit().title(language) + " " + share(work))
                .collect(Collectors.joining(DOT));
    }

    String headline(ProblemGrade problem) {
        if (problem.score() == null) {
            return say("pair", problem.title(), verdict(problem.verdict()));
        }
        return say("headline", problem.title(), verdict(problem.verdict()),
                points(problem.score(), problem.maxScore()));
    }

    /** Which group failed, and how. */
    String headline(Finding finding) {
        String verdict = verdict(finding.test().verdict());
        return finding.concernsWholeProblem() ? verdict : say("pair", finding.group().title(), verdict);
    }

    String tests(Finding finding) {
        return say("test." + finding.test().visibility(), finding.test().id())
                + (finding.alike() == 0 ? "" : say("alike", finding.alike()));
    }

    /** A printable line for each of the first findings, and one for the number of the rest. */
    List<String> violations(List<StyleFinding> violations, int limit) {
        Stream<String> first = violations.stream().limit(limit).map(each -> Printable.line(
                each.file() + ":" + each.line() + "  " + each.message() + " (" + each.rule() + ")"));
        int rest = violations.size() - limit;
        return Stream.concat(first, rest > 0 ? Stream.of(say("more.findings", rest)) : Stream.empty()).toList();
    }

    String style(ProblemGrade.Style style) {
        if (style.penalty() == null) {
            return say("gradescope.style");
        }
        return style.penalty().signum() == 0 ? say("style.free") : say("style.cost", style.penalty());
    }

    /** Why a grade has no score. */
    String status(Grade.Status status) {
        return say("status." + status);
    }

    /** What the reader must know beside the score: that it is provisional, and how the files were read. */
    Optional<String> notes(Grade grade) {
        List<String> lines = new ArrayList<>();
        if (grade.provisional()) {
            lines.add(say("provisional"));
        }
        if (!grade.warnings().isEmpty()) {
            lines.add(say("warnings"));
            grade.warnings().forEach(warning -> lines.add("- " + warning));
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of(Printable.text(String.join("\n", lines)));
    }

    String refusal(Grade grade) {
        return status(grade.status()) + "\n" + grade.reason();
    }
}
