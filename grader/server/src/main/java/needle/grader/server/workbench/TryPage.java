package needle.grader.server.workbench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import needle.grader.course.Assignment;
import needle.grader.course.Problem;
import needle.grader.handout.StubSources;
import needle.grader.report.DrawingHtml;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Refusal;
import needle.grader.server.store.CourseStore;
import needle.grader.server.view.ReaderView;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Links;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;
import needle.grader.server.web.Workload;
import needle.judge.Demonstration;
import needle.testkit.base.Printable;
import needle.testkit.base.SourceFile;

/** "Try an input": the code in the editor beside the reference. The page carries that code from one try to the next. */
public record TryPage(CourseStore store, Demonstrations demonstrations) implements Feature {

    /** So many of a person's latest uploads are looked through for one that has the problem. */
    private static final int UPLOADS_SEARCHED = 20;

    /** The obstacle is null if the code ran. */
    private record View(String title, String link, String origin, List<String> edited, List<Field> fields,
            String obstacle, List<String> figures) {
    }

    private record Field(String label, String value, int most, boolean required) {
    }

    /** The sources to run, and what to tell the reader of where they came from. */
    private record Code(List<SourceFile> sources, String origin) {
    }

    @Override
    public List<Route> routes() {
        return List.of(Route.post("/assignments/{id}/problems/{problem}/try", Route.Access.MEMBER, this::show)
                .as(Workload.LONG));
    }

    private void show(Visit visit) {
        JudgeAssignment assignment = store.database()
                .read(tables -> new ReaderView(store, tables, visit.reader(), visit.id()).assignment());
        Assignment.Task task = assignment.task(visit.context().pathParam("problem"))
                .filter(each -> demonstrations.canTry(each.problem())).orElseThrow(Refusal::notFound);
        List<Demonstration.Field> fields = demonstrations.example(task.problem()).fields();
        List<String> given = visit.fields("value");
        List<String> values = given.isEmpty() ? fields.stream().map(Demonstration.Field::value).toList() : given;
        List<String> edited = visit.fields("source").stream().map(text -> text.replace("\r\n", "\n"))
                .toList();
        Code code = code(visit, task.problem(), edited);
        Demonstration shown;
        try {
            shown = demonstrations.tryInput(visit.reader(), task.problem(), code.sources(),
                    assignment.grading().javaRelease(), values);
        } catch (Refusal refusal) {
            // An error page would lose the form.
            visit.context().status(refusal.kind().status());
            shown = Demonstration.prevented(refusal.reason());
        }
        visit.page("try", visit.words().say("try"), new View(visit.words().title(task),
                Links.problem(assignment.id(), task), code.origin(), edited,
                IntStream.range(0, fields.size()).mapToObj(i -> new Field(fields.get(i).label().in(visit.language()),
                        i < values.size() ? values.get(i) : "", fields.get(i).maxLength(),
                        fields.get(i).minLength() > 0)).toList(),
                shown.obstacle() == null ? null : Printable.text(shown.obstacle().in(visit.language())),
                shown.drawings().stream().map(drawing -> DrawingHtml.of(drawing, visit.language())).toList()));
    }

    /** Whoever works in an IDE leaves the editor as it is, and means the code that they last submitted. */
    private Code code(Visit visit, Problem problem, List<String> edited) {
        List<SourceFile> files = IntStream.range(0, Math.min(edited.size(), problem.sources().size()))
                .mapToObj(i -> new SourceFile(problem.sources().get(i), edited.get(i))).toList();
        boolean untouched = files.stream().allMatch(file -> file.text().strip()
                .equals(StubSources.of(store.course().kit(), file.path(), visit.language()).strip()));
        return (untouched ? lastSubmitted(visit, problem) : Optional.<Code>empty())
                .orElseGet(() -> new Code(files, visit.words().say("try-editor")));
    }

    private Optional<Code> lastSubmitted(Visit visit, Problem problem) {
        return store.database().read(tables -> tables.uploads()
                .before(Long.MAX_VALUE, visit.id(), visit.reader().id(), UPLOADS_SEARCHED).stream()
                .flatMap(upload -> tables.results().of(upload.id())
                        .filter(result -> result.unreadable() == null && result.results().problems().stream()
                                .anyMatch(each -> each.id().equals(problem.id()) && each.attempted()))
                        .map(result -> new Code(result.submission().sources(),
                                visit.words().say("try-submitted", Long.toString(upload.id())))).stream())
                .findFirst());
    }
}
