package needle.grader.server.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import needle.grader.course.Assignment;
import needle.grader.course.Kit;
import needle.grader.handout.StubSources;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Refusal;
import needle.grader.server.store.CourseStore;
import needle.grader.server.view.ReaderView;
import needle.grader.server.web.AssignmentHeader;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Links;
import needle.grader.server.web.ProgressView;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;
import needle.grader.statement.DocumentHtml;
import needle.grader.statement.Markdown;
import needle.grader.statement.Statements;
import needle.judge.Drawing;
import needle.judge.Language;
import needle.judge.Translated;
import needle.testkit.base.SourceFile;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/** A problem's statement beside its editor, and the guide that statements refer to. */
public record ProblemPages(CourseStore store, Demonstrations demonstrations) implements Feature {

    /** The statement is null if the course has none. */
    private record ProblemPage(AssignmentHeader header, ProgressView.ProblemRow problem, String statementHtml,
            String draftKey, List<SourceFile> stubs, String tryLink) {
    }

    private record GuidePage(String html) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/assignments/{id}/problems/{problem}", Route.Access.MEMBER, this::problem),
                Route.get("/guide", Route.Access.MEMBER, this::guide));
    }

    private void problem(Visit visit) {
        Person reader = visit.reader();
        // The example may have to wait for a worker, which must not hold up the database.
        Assignment.Task task = store.database().read(tables -> new ReaderView(store, tables, reader, visit.id())
                .assignment().task(visit.context().pathParam("problem"))).orElseThrow(Refusal::notFound);
        String statement = statement(task, visit);
        String tryLink = demonstrations.canTry(task.problem()) ? Links.problem(visit.id(), task) + "/try" : null;
        ProblemPage page = store.database().read(tables -> {
            ReaderView view = new ReaderView(store, tables, reader, visit.id());
            ReaderView.ProblemProgress progress = view.progress(reader).problems().stream()
                    .filter(each -> each.task().problem().id().equals(task.problem().id()))
                    .findFirst().orElseThrow(Refusal::notFound);
            return new ProblemPage(AssignmentHeader.of(view, reader, visit, store.now()),
                    ProgressView.problemRow(progress, view.assignment(), visit.words()),
                    statement, visit.url().path() + "/" + reader.login() + "/" + visit.id(),
                    progress.task().problem().sources().stream().map(path -> new SourceFile(path,
                            StubSources.of(store.course().kit(), path, visit.language()))).toList(), tryLink);
        });
        visit.page("problem", page.problem().title(), page);
    }

    private String statement(Assignment.Task task, Visit visit) {
        Kit kit = store.course().kit();
        return inSomeLanguage(visit, language -> kit.statement(task.problem(), language))
                .map(language -> Statements.of(kit, task, language))
                .map(markdown -> html(Markdown.parse(markdown), DocumentHtml.wantsPictures(markdown)
                        ? demonstrations.example(task.problem()).drawings() : List.of(), visit)).orElse(null);
    }

    private void guide(Visit visit) {
        Function<Language, Path> file = store.course().kit()::guide;
        Node guide = Markdown.parse(Markdown.read(file.apply(inSomeLanguage(visit, file)
                .orElseThrow(Refusal::notFound))));
        if (guide.getFirstChild() instanceof Paragraph first && Markdown.all(first, Link.class)
                .anyMatch(link -> link.getDestination().startsWith("README."))) {
            // The page has its own links to the translations.
            first.unlink();
        }
        visit.page("guide", visit.words().say("guide"), new GuidePage(html(guide, List.of(), visit)));
    }

    /** The reader's, or else the first that the file exists in. */
    private static Optional<Language> inSomeLanguage(Visit visit, Function<Language, Path> file) {
        return Stream.concat(Stream.of(visit.language()), Stream.of(Language.values()))
                .filter(language -> Files.isRegularFile(file.apply(language))).findFirst();
    }

    private static String html(Node document, List<Drawing<Translated>> drawings, Visit visit) {
        Markdown.all(document, Link.class).filter(link -> link.getDestination().matches("[^:]*README[.a-z]*\\.md"))
                .forEach(link -> link.setDestination(visit.url().path() + "/guide"));
        return DocumentHtml.render(document, drawings, visit.language());
    }
}
