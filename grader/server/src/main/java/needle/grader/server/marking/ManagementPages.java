package needle.grader.server.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Consumer;
import needle.grader.lms.FilledSheet;
import needle.grader.server.assignments.Assignments;
import needle.grader.server.rules.HiddenResults;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.ExtensionTable;
import needle.grader.server.view.ReaderView;
import needle.grader.server.web.AssignmentHeader;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Links;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;
import needle.testkit.base.Printable;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Extensions, adjustments, release, rejudging and exports. */
public record ManagementPages(CourseStore store) implements Feature {
    private static final String ASSIGNMENT = "/staff/assignments/{id}";

    /** The rejudge is null if none is under way. */
    private record ManagePage(AssignmentHeader header, boolean hasDeadline, List<ExtensionTable.Extension> extensions,
            List<String> groups, boolean onRelease, boolean released, RejudgeView rejudge, String ungraded) {
    }

    private record RejudgeView(String waiting, String failed, List<ScoreRow> changes) {
    }

    private record ScoreRow(Person person, String link, String before, String after, String problems) {
    }

    private record SheetPage(String staffLink, String summary, String csvLink, String fileName, String remarks) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(ASSIGNMENT + "/manage", Route.Access.STAFF, this::show),
                action("/extension", this::extend),
                action("/release", visit -> assignments(visit).setReleased(visit.id(), true)),
                action("/withhold", visit -> assignments(visit).setReleased(visit.id(), false)),
                action("/rejudge", visit -> rejudges(visit).start(visit.id())),
                action("/rejudge/apply", visit -> rejudges(visit).apply(visit.id())),
                action("/rejudge/cancel", visit -> rejudges(visit).cancel(visit.id())),
                Route.post(ASSIGNMENT + "/adjustment", Route.Access.STAFF, this::adjust),
                Route.post(ASSIGNMENT + "/delete", Route.Access.STAFF, visit -> {
                    assignments(visit).delete(visit.id());
                    visit.redirect("/");
                }),
                Route.get(ASSIGNMENT + "/gradebook.csv", Route.Access.STAFF, this::gradebook),
                Route.get("/api/v1/assignments/{id}/gradebook.csv", Route.Access.STAFF_TOKEN, this::gradebook),
                Route.get(ASSIGNMENT + "/sources.zip", Route.Access.STAFF, this::sources),
                Route.post(ASSIGNMENT + "/sheet", Route.Access.STAFF, this::fillSheet));
    }

    private void gradebook(Visit visit) {
        byte[] csv = new Gradebooks(store).csv(visit.id()).getBytes(UTF_8);
        visit.saveAs(visit.id() + "-gradebook.csv").send("text/csv; charset=utf-8", csv);
    }

    private static Route action(String path, Consumer<Visit> work) {
        return Route.post(ASSIGNMENT + path, Route.Access.STAFF,
                work.andThen(visit -> visit.redirect(Links.classPage(visit.id()) + "/manage")));
    }

    private void show(Visit visit) {
        RejudgeView rejudge = rejudges(visit).preview(visit.id()).map(preview -> view(preview, visit)).orElse(null);
        ManagePage page = store.database().read(tables -> {
            ReaderView view = new ReaderView(store, tables, visit.reader(), visit.id());
            JudgeAssignment assignment = view.assignment();
            int ungraded = tables.jobs().ofAssignment(visit.id(), false).size();
            return new ManagePage(AssignmentHeader.of(view, visit.reader(), visit, store.now()),
                    assignment.deadlines().closes() != null, tables.extensions().all(visit.id()),
                    tables.people().students().stream().map(Person::group).filter(group -> !group.isEmpty()).distinct()
                            .toList(),
                    assignment.hiddenResults() == HiddenResults.ON_RELEASE, assignment.released(), rejudge,
                    ungraded == 0 ? null : visit.words().say("class-waiting", ungraded));
        });
        visit.page("manage", page.header().title(), page);
    }

    private static RejudgeView view(Rejudges.RejudgePreview preview, Visit visit) {
        PageWords words = visit.words();
        return new RejudgeView(preview.waiting() == 0 ? null : words.say("rejudge-waiting", preview.waiting()),
                preview.failed() == 0 ? null : words.say("rejudge-failed", preview.failed()),
                preview.changes().stream().map(change -> new ScoreRow(change.before().person(),
                        Links.student(visit.id(), change.before().person()), words.number(change.before().points()),
                        words.number(change.after().points()), String.join(", ", change.problems()))).toList());
    }

    private void extend(Visit visit) {
        int days = NumberUtils.toInt(visit.field("days").strip(), -1);
        if (visit.field("group").isEmpty()) {
            assignments(visit).extendForPerson(visit.id(), visit.field("login"), days);
        } else {
            assignments(visit).extendForGroup(visit.id(), visit.field("group"), days);
        }
    }

    private void adjust(Visit visit) {
        assignments(visit).adjust(visit.id(), visit.field("login"), visit.field("points"), visit.field("reason"));
        visit.redirect(Links.classPage(visit.id()) + "/students/" + PublicUrl.segment(visit.field("login")));
    }

    private void sources(Visit visit) {
        byte[] zip = new CountedSources(store).zip(visit.id());
        visit.saveAs(visit.id() + "-sources.zip").send("application/zip", zip);
    }

    private void fillSheet(Visit visit) {
        FilledSheet sheet = new Gradebooks(store).fill(visit.id(), visit.body().oneFile(),
                StringUtils.stripToNull(visit.field("column")), !visit.field("overwrite").isEmpty());
        visit.page("sheet", visit.words().say("sheet"), new SheetPage(Links.classPage(visit.id()),
                visit.words().say("sheet-summary", sheet.grades(), sheet.column()), PageWords.csvLink(sheet.csv()),
                visit.id() + "-filled.csv", Printable.text(String.join("\n", sheet.summary()))));
    }

    private Assignments assignments(Visit visit) {
        return new Assignments(store, visit.reader().login());
    }

    private Rejudges rejudges(Visit visit) {
        return new Rejudges(store, visit.reader().login());
    }
}
