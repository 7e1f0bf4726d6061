package needle.grader.handout;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import needle.grader.base.FileSet;
import needle.grader.course.Assignment;
import needle.grader.course.Assignment.Task;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.handout.DocumentPaths.Format;
import needle.grader.statement.DocumentHtml;
import needle.grader.statement.Markdown;
import needle.grader.statement.Statements;
import needle.grader.supervisor.SubmissionRunner;
import needle.judge.Drawing;
import needle.judge.Language;
import needle.judge.Texts;
import needle.judge.Translated;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;

/** The index, the guide and the statements of an assignment, in every language and format. */
record Documents(Kit kit, Assignment assignment, SubmissionRunner runner) {
    private static final Texts TEXTS = new Texts(Documents.class);

    void addTo(FileSet files) {
        for (Format format : Format.values()) {
            DocumentPaths layout = new DocumentPaths(assignment.language(), format);
            for (Language language : Language.values()) {
                add(files, layout, language, layout::index, index(layout, language), List.of());
                add(files, layout, language, layout::guide, guide(language), List.of());
                for (Task task : assignment.tasks()) {
                    String statement = Statements.of(kit, task, language);
                    add(files, layout, language, each -> layout.statement(task.problem(), each), statement,
                            DocumentHtml.wantsPictures(statement) ? runner.example(task.problem()).drawings()
                                    : List.of());
                }
            }
        }
    }

    private void add(FileSet files, DocumentPaths layout, Language language, Function<Language, String> paths,
            String markdown, List<Drawing<Translated>> drawings) {
        String path = paths.apply(language);
        String linked = layout.relink(markdown, path);
        files.add(path,
                layout.format() == Format.HTML ? HtmlPage.render(linked, layout, language, paths, drawings) : linked);
    }

    /** The guide's command for running one problem must name a test class that this handout has. */
    private String guide(Language language) {
        String markdown = Markdown.read(kit.guide(language));
        return assignment.problems().stream().flatMap(problem -> problem.publicSuites().stream()).findFirst()
                .map(suite -> markdown.replaceAll("(?<=-Dtest=)\\w+", ClassUtils.getShortClassName(suite)))
                .orElse(markdown);
    }

    private String index(DocumentPaths layout, Language language) {
        String path = layout.index(language);
        StringBuilder index = new StringBuilder("# " + escaped(assignment.title()) + "\n\n")
                .append(TEXTS.get(language, "index.start", DocumentPaths.link(path, layout.guide(language))))
                .append("\n\n").append(TEXTS.get(language, "index.columns")).append("\n|---|---|---:|\n");
        for (Task task : assignment.tasks()) {
            Problem problem = task.problem();
            index.append(TEXTS.get(language, "index.row", escaped(problem.title().in(language)),
                    DocumentPaths.link(path, layout.statement(problem, language)),
                    problem.sources().stream().map(FilenameUtils::getName).collect(Collectors.joining("`, `")),
                    task.points())).append('\n');
        }
        index.append(TEXTS.get(language, "index.total", assignment.maxScore())).append("\n\n");
        if (!assignment.tasks().stream().allMatch(Documents::hasDefaultPoints)) {
            index.append(TEXTS.get(language, "index.scale", Problem.DEFAULT_POINTS)).append("\n\n");
        }
        BigDecimal cap = assignment.styleCap();
        return index.append(TEXTS.get(language, cap.signum() == 0 ? "index.noStyle" : "index.style", cap))
                .append('\n').toString();
    }

    private static boolean hasDefaultPoints(Task task) {
        return task.points().compareTo(Problem.DEFAULT_POINTS) == 0;
    }

    /** A title is plain text on one line, whatever Markdown would make of it. */
    private static String escaped(String title) {
        return StringUtils.normalizeSpace(title).replaceAll("[\\\\`*_\\[\\]<>&#|~]", "\\\\$0");
    }
}
