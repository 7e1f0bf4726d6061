package needle.grader.server.assignments;

import java.text.NumberFormat;
import java.util.List;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Refusal;
import needle.grader.server.rules.UploadLimits;
import needle.grader.server.store.CourseStore;
import needle.grader.server.view.ReaderView;
import needle.grader.server.web.AssignmentHeader;
import needle.grader.server.web.Feature;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.ProgressView;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;
import needle.grader.server.web.Workload;

/** The list of assignments, and each one's own page, handout and standings. */
public record AssignmentPages(CourseStore store, Handouts handouts) implements Feature {

    private record HomePage(List<Card> assignments) {
    }

    private record Card(AssignmentHeader header, PageWords.ShownPoints total) {
    }

    private record AssignmentPage(AssignmentHeader header, ProgressView progress, boolean waiting, String limits,
            int largest, List<Notice.Shown> notices) {
    }

    private record StandingsPage(AssignmentHeader header, List<StandingRow> rows) {
    }

    /** Only staff are given the login. */
    private record StandingRow(int rank, String nickname, String login, boolean own, String points, int measured,
            String steps) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/", Route.Access.MEMBER, this::home),
                Route.get("/assignments/{id}", Route.Access.MEMBER, this::assignment),
                Route.get("/assignments/{id}/handout.zip", Route.Access.MEMBER, this::handout).as(Workload.LONG),
                Route.get("/assignments/{id}/standings", Route.Access.MEMBER, this::standings));
    }

    private void home(Visit visit) {
        Person reader = visit.reader();
        List<Card> cards = store.database().read(tables -> ReaderView.ofAll(store, tables, reader).stream()
                .map(view -> new Card(AssignmentHeader.of(view, reader, visit, store.now()),
                        visit.words().points(view.progress(reader).points(), view.assignment().grading().maxScore())))
                .toList());
        visit.page("home", visit.words().say("assignments"), new HomePage(cards));
    }

    private void assignment(Visit visit) {
        AssignmentPage page = store.database().read(tables -> {
            ReaderView view = new ReaderView(store, tables, visit.reader(), visit.id());
            // Asked first, so that a result which arrives in between is fetched by one more refresh.
            boolean waiting = tables.jobs().ofPerson(visit.reader().id()).stream().anyMatch(job -> !job.setAside());
            return new AssignmentPage(AssignmentHeader.of(view, visit.reader(), visit, store.now()),
                    ProgressView.of(view, visit.reader(), visit), waiting,
                    visit.words().say("upload-limits", UploadLimits.LARGEST_MIB, UploadLimits.MOST_FILES),
                    UploadLimits.LARGEST_MIB << 20, visit.reader().isStaff()
                            ? Notice.shown(store, tables, view.assignment(), visit.language()) : List.of());
        });
        visit.page("assignment", page.header().title(), page);
    }

    private void handout(Visit visit) {
        JudgeAssignment assignment =
                store.database().read(tables -> new ReaderView(store, tables, visit.reader(), visit.id()).assignment());
        byte[] zip = handouts.zip(assignment, visit.language(), visit.url());
        visit.saveAs(assignment.id() + ".zip").send("application/zip", zip);
    }

    private void standings(Visit visit) {
        Person reader = visit.reader();
        PageWords words = visit.words();
        NumberFormat steps = NumberFormat.getIntegerInstance(words.language().locale());
        StandingsPage page = store.database().read(tables -> {
            ReaderView view = new ReaderView(store, tables, reader, visit.id());
            return new StandingsPage(AssignmentHeader.of(view, reader, visit, store.now()),
                    view.standings().orElseThrow(Refusal::notFound).stream().map(each -> new StandingRow(each.rank(),
                            each.person().nickname(), reader.isStaff() ? each.person().login() : null,
                            each.person().id() == reader.id(), words.number(each.points()), each.measured(),
                            each.measured() == 0 ? "–" : steps.format(each.steps()))).toList());
        });
        visit.page("standings", words.say("standings"), page);
    }
}
