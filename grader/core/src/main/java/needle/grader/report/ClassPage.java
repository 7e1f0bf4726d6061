package needle.grader.report;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.judge.Language;
import needle.testkit.base.Printable;

/** The class's {@code index.html}. It keeps only a summary of each grade, so a class of any size fits in memory. */
public final class ClassPage {
    private static final Template TEMPLATE = new Template("class");
    private static final int MISTAKES_SHOWN = 8;
    private static final int REASON_LENGTH = 300;

    private record Page(String title, List<Figure> figures, boolean anyGraded, List<Bar> bars, boolean anyMistake,
            List<Common> mistakes, List<PassRates.ProblemRates> rates, List<Column> columns, int span, List<Row> rows,
            List<String> means) {
    }

    private record Figure(String label, String value) {
    }

    private record Bar(String from, String range, int count, int percent) {
    }

    private record Common(String problem, String text, int students, int percent, List<ClassMistakes.Maker> makers) {
    }

    private record Column(String id, String title, BigDecimal maxScore) {
    }

    /** A row without a score has a refusal, and no total or cells. */
    private record Row(String name, String link, Cell total, List<Cell> cells, String refusal) {
    }

    private record Cell(BigDecimal value, String text, Tone tone, String verdict, String anchor) {
    }

    private final String title;
    private final Phrases words;
    private final ClassMistakes mistakes;
    private final PassRates rates = new PassRates();
    private final List<Row> rows = new ArrayList<>();
    private List<Column> columns = List.of();
    private BigDecimal maxScore;

    public ClassPage(String title, Language language) {
        this.title = title;
        this.words = new Phrases(language);
        this.mistakes = new ClassMistakes(words);
    }

    /** Adds a row below the others, linked to {@code folder/report.html}. All grades are of one assignment. */
    public void add(Grade grade, String folder) {
        String name = Printable.line(grade.submission());
        String link = URLEncoder.encode(folder, StandardCharsets.UTF_8).replace("+", "%20") + "/report.html";
        if (grade.status() != Grade.Status.GRADED) {
            String reason = Printable.text(Excerpt.start(grade.reason(), REASON_LENGTH));
            rows.add(new Row(name, link, null, List.of(), words.status(grade.status()) + " " + reason));
            return;
        }
        maxScore = grade.maxScore();
        columns = grade.problems().stream().map(each -> new Column(each.id(), each.title(), each.maxScore())).toList();
        grade.problems().forEach(problem ->
                mistakes.add(problem, new ClassMistakes.Maker(name, link + "#" + problem.id())));
        grade.problems().forEach(rates::add);
        Cell total = new Cell(grade.score(), words.number(grade.score()), Tone.of(grade.score(), maxScore), null, null);
        rows.add(new Row(name, link, total, grade.problems().stream().map(this::cell).toList(), null));
    }

    public String render() {
        List<Row> graded = rows.stream().filter(row -> row.total() != null).toList();
        List<Figure> figures = new ArrayList<>(List.of(figure("class.graded", graded.size())));
        if (graded.size() < rows.size()) {
            figures.add(figure("class.ungraded", rows.size() - graded.size()));
        }
        List<Bar> bars = List.of();
        List<String> means = new ArrayList<>();
        if (!graded.isEmpty()) {
            Distribution totals = new Distribution(graded.stream().map(row -> row.total().value()).toList(), maxScore);
            figures.add(new Figure(words.say("class.mean"), words.points(totals.mean(), maxScore)));
            figures.add(figure("class.median", totals.median()));
            figures.add(figure("class.full", totals.fullMarks()));
            bars = bars(totals.bins());
            means.add(words.number(totals.mean()));
            for (int i = 0; i < columns.size(); i++) {
                means.add(words.number(scoresIn(i, graded).mean()));
            }
        }
        List<Common> common = mistakes.mostCommon(MISTAKES_SHOWN).stream()
                .map(each -> new Common(each.problem(), each.text(), each.students(),
                        100 * each.students() / graded.size(), each.makers()))
                .toList();
        return TEMPLATE.fill(new Page(Printable.line(title), figures, !graded.isEmpty(), bars, !common.isEmpty(),
                common, rates.among(graded.size()), columns, columns.size() + 1, rows, means), words);
    }

    private Cell cell(ProblemGrade problem) {
        return new Cell(problem.score(), words.number(problem.score()), Tone.of(problem.score(), problem.maxScore()),
                words.verdict(problem.verdict()), problem.id());
    }

    private Figure figure(String key, Number value) {
        return new Figure(words.say(key), words.number(value));
    }

    private Distribution scoresIn(int column, List<Row> graded) {
        return new Distribution(graded.stream().map(row -> row.cells().get(column).value()).toList(),
                columns.get(column).maxScore());
    }

    private List<Bar> bars(List<Distribution.Bin> bins) {
        int tallest = bins.stream().mapToInt(Distribution.Bin::count).max().orElseThrow();
        return bins.stream()
                .map(bin -> new Bar(words.number(bin.from()), words.number(bin.from()) + "–" + words.number(bin.to()),
                        bin.count(), 100 * bin.count() / tallest))
                .toList();
    }
}
