package needle.grader.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.score.StyleFinding;
import needle.grader.score.TestGrade;
import needle.judge.Language;
import needle.judge.Work;
import needle.testkit.base.Printable;
import org.apache.commons.lang3.StringUtils;

/** A student's {@code report.html}: one file, with no script and nothing to fetch. */
public final class HtmlReport {
    private static final Template TEMPLATE = new Template("report");
    private static final Template BODY = new Template("report-body");
    /** Learning platforms and mail limit the size of a file. */
    private static final int MOST_BYTES = 290_000;

    /** How much is shown. A report takes the first of these under which it fits. */
    private enum Detail {
        ALL(40, 50), EXCERPTS(20, 50), FIRST_PICTURES(5, 20), TEXT(2, 8);

        private final int outputLines;
        private final int styleLines;

        Detail(int outputLines, int styleLines) {
            this.outputLines = outputLines;
            this.styleLines = styleLines;
        }
    }

    private record Page(String title, String submission, Score score, Refusal refusal, String notes,
            List<Problem> problems, boolean shortened, String footer) {
    }

    private record Score(String earned, String possible) {
    }

    private record Refusal(String status, String reason) {
    }

    private record Problem(String id, String title, String points, String verdict, Tone tone, List<Bar> bars,
            boolean explained, List<Group> groups, List<Failed> failures, Style style, List<ListingView> listings) {
    }

    private record Bar(String unit, String share, String counts, long percent, boolean over) {
    }

    private record Group(String title, String points, Tone tone) {
    }

    private record Failed(String headline, String place, String messageHtml, boolean repeated, String hint,
            String output, List<String> figures, String hottest) {
    }

    private record Style(String heading, List<String> lines) {
    }

    private final Phrases words;
    private final Detail detail;

    private HtmlReport(Phrases words, Detail detail) {
        this.words = words;
        this.detail = detail;
    }

    public static String render(Grade grade) {
        return fitted(TEMPLATE, grade);
    }

    /** The report without a page around it, for a page that has {@link #styleSheet}. */
    public static String body(Grade grade) {
        return fitted(BODY, grade);
    }

    /** The CSS that all of Needle's pages share, and that of a report. */
    public static String styleSheet() {
        Phrases words = new Phrases(Language.EN);
        return new Template("base-style").fill("", words) + new Template("report-style").fill("", words);
    }

    private static String fitted(Template template, Grade grade) {
        Phrases words = new Phrases(grade.language());
        String html = "";
        for (Detail detail : Detail.values()) {
            html = template.fill(new HtmlReport(words, detail).page(grade), words);
            if (html.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES) {
                break;
            }
        }
        return html;
    }

    private Page page(Grade grade) {
        boolean graded = grade.status() == Grade.Status.GRADED;
        Grade.Environment grader = grade.grader();
        return new Page(Printable.line(grade.title()), Printable.line(grade.submission()),
                grade.score() != null ? new Score(words.number(grade.score()), words.number(grade.maxScore())) : null,
                graded ? null : new Refusal(words.status(grade.status()), Printable.text(grade.reason())),
                words.notes(grade).orElse(null),
                graded ? grade.problems().stream().map(this::problem).toList() : List.of(), detail != Detail.ALL,
                grader == null ? "Needle" : "Needle " + grader.version() + Phrases.DOT + "JDK " + grader.jdk());
    }

    private Problem problem(ProblemGrade problem) {
        List<Group> groups = problem.groups().stream()
                .map(group -> new Group(group.title(), words.points(group.score(), group.maxScore()),
                        Tone.of(group.score(), group.maxScore(), group.tests())))
                .toList();
        List<Failed> failures = failures(problem);
        Style style = style(problem.style());
        return new Problem(problem.id(), problem.title(), words.points(problem.score(), problem.maxScore()),
                words.verdict(problem.verdict()), Tone.of(problem.score(), problem.maxScore(), problem.tests()),
                PeakWork.of(problem).stream().map(this::bar).toList(), !failures.isEmpty() || style != null, groups,
                failures, style, listings(problem));
    }

    private List<ListingView> listings(ProblemGrade problem) {
        return detail == Detail.TEXT || problem.listings() == null ? List.of() : problem.listings().stream()
                .map(listing -> ListingView.of(listing, problem, words, detail == Detail.ALL))
                .filter(listing -> !listing.lines().isEmpty()).toList();
    }

    private List<String> figures(Finding finding, boolean first) {
        return detail == Detail.TEXT || detail == Detail.FIRST_PICTURES && !first ? List.of()
                : finding.tests().flatMap(test -> Stream.ofNullable(test.drawings())).flatMap(List::stream)
                        .map(drawing -> DrawingHtml.of(drawing, words)).toList();
    }

    private Bar bar(Work work) {
        return new Bar(work.unit().title(words.language()), words.share(work), words.work(work),
                Math.min(100, Math.round(work.share() * 100)), work.share() > 1);
    }

    private List<Failed> failures(ProblemGrade problem) {
        List<Failed> failures = new ArrayList<>();
        Set<String> said = new HashSet<>();
        Set<String> printed = new HashSet<>();
        for (Finding finding : Finding.of(problem.groups())) {
            TestGrade test = finding.test();
            String place = Stream.of(finding.concernsWholeProblem() ? null : words.tests(finding), test.location())
                    .filter(Objects::nonNull).map(Object::toString).collect(Collectors.joining(Phrases.DOT));
            boolean repeated = test.message() != null && !said.add(test.message());
            failures.add(new Failed(words.headline(finding), Printable.line(place),
                    test.message() == null || repeated ? null : FixedWidthHtml.of(test.message()), repeated,
                    test.hint() != null && said.add(test.hint().text()) ? words.say("hint", test.hint().text()) : null,
                    StringUtils.isNotBlank(test.output()) && printed.add(test.output())
                            ? Printable.text(Excerpt.output(test.output(), detail.outputLines, words)) : null,
                    figures(finding, failures.stream().allMatch(earlier -> earlier.figures().isEmpty())),
                    test.hottestLine().map(line -> Printable.line(line.asHottest(words.language()))).orElse(null)));
        }
        return failures;
    }

    private Style style(ProblemGrade.Style style) {
        List<StyleFinding> violations = style.violations();
        return violations.isEmpty() ? null
                : new Style(words.style(style), words.violations(violations, detail.styleLines));
    }
}
