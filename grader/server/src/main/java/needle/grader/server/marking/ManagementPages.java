package needle.grader.server.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import needle.grader.server.assignments.Assignments;
import needle.grader.server.assignments.Notice;
import needle.grader.server.rules.HiddenResults;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.NameOrder;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Refusal;
import needle.grader.server.scores.Changes;
import needle.grader.server.scores.Outcome;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.ExtensionTable;
import needle.grader.server.store.Tables;
import needle.grader.server.view.ReaderView;
import needle.grader.server.web.AssignmentHeader;
import needle.grader.server.web.ChangeView;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Links;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.Route;
import needle.grader.server.web.StaffForm;
import needle.grader.server.web.Visit;
import needle.grader.server.web.Workload;
import needle.judge.Texts;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Extensions, adjustments, release, hiding and rejudging. */
public record ManagementPages(CourseStore store) implements Feature {
    private static final String ASSIGNMENT = "/staff/assignments/{id}";

    /** The rejudge is null if none is under way. */
    private record ManagePage(AssignmentHeader header, List<Notice.Shown> notices, boolean hasDeadline,
            List<ExtensionRow> extensions, List<String> groups, boolean onRelease, boolean released,
            RejudgeView rejudge, String ungraded) {
    }

    /** The time is null unless the days were kept from a former group. */
    private record ExtensionRow(String holder, boolean ofGroup, int days, PageWords.ShownTime keptUntil) {
    }

    private record RejudgeView(String waiting, String failed, ChangeView change, String digest) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(ASSIGNMENT + "/manage", Route.Access.STAFF, this::show).as(Workload.LONG),
                action("/extension", ManagementPages::extend),
                action("/release", (changes, visit) -> new Assignments(changes).setReleased(visit.id(), true)),
                action("/withhold", (changes, visit) -> new Assignments(changes).setReleased(visit.id(), false)),
                action("/hide", (changes, visit) -> new Assignments(changes).setStaffOnly(visit.id(), true),
                        visit -> StringUtils.defaultIfEmpty(visit.field("next"), managePage(visit))),
                action("/show", (changes, visit) -> new Assignments(changes).setStaffOnly(visit.id(), false)),
                action("/rejudge", (changes, visit) -> new Rejudges(changes).start(visit.id())),
                action("/rejudge/apply", (changes, visit) -> new Rejudges(changes).apply(visit.id())),
                action("/rejudge/cancel", (changes, visit) -> new Rejudges(changes).cancel(visit.id())),
                action("/delete", (changes, visit) -> new Assignments(changes).delete(visit.id()), visit -> "/"),
                action("/adjustment", (changes, visit) -> new Adjustments(changes).add(visit.id(), visit.field("login"),
                        visit.field("points"), visit.field("reason")), ManagementPages::studentsPage),
                action("/adjustment/undo", (changes, visit) -> new Adjustments(changes).undo(visit.id(),
                        visit.field("login"), NumberUtils.toLong(visit.field("adjustment"))),
                        ManagementPages::studentsPage));
    }

    private Route action(String path, BiFunction<Changes, Visit, Outcome> work) {
        return action(path, work, ManagementPages::managePage);
    }

    private Route action(String path, BiFunction<Changes, Visit, Outcome> work, Function<Visit, String> next) {
        return Route.post(ASSIGNMENT + path, Route.Access.STAFF, visit -> {
            StaffForm form = new StaffForm(store, visit);
            form.answer(work.apply(form.changes(), visit), next.apply(visit));
        });
    }

    private static String managePage(Visit visit) {
        return Links.classPage(visit.id()) + "/manage";
    }

    private static String studentsPage(Visit visit) {
        return Links.student(visit.id(), visit.field("login"));
    }

    private static Outcome extend(Changes changes, Visit visit) {
        int days = NumberUtils.toInt(visit.field("days").strip(), -1);
        String login = visit.field("login").strip();
        if (login.isEmpty() == visit.field("group").isEmpty()) {
            throw new Refusal(Refusal.Kind.INVALID, new Texts(ManagementPages.class).translated("login-or-group"));
        }
        return login.isEmpty() ? new Extensions(changes).setForGroup(visit.id(), visit.field("group"), days)
                : new Extensions(changes).setForPerson(visit.id(), login, days);
    }

    private void show(Visit visit) {
        RejudgeView rejudge = new Rejudges(new StaffForm(store, visit).changes()).preview(visit.id())
                .map(preview -> view(preview, visit.words())).orElse(null);
        ManagePage page = store.database().read(tables -> {
            ReaderView view = new ReaderView(store, tables, visit.reader(), visit.id());
            JudgeAssignment assignment = view.assignment();
            int ungraded = tables.jobs().ofAssignment(visit.id(), false).size();
            ExtensionTable.Grants grants = tables.extensions().all(visit.id());
            return new ManagePage(AssignmentHeader.of(view, visit.reader(), visit, store.now()),
                    Notice.shown(store, tables, assignment, visit.language()), assignment.deadlines().closes() != null,
                    extensions(tables, assignment, grants),
                    Stream.concat(tables.people().students().stream().map(Person::group),
                            grants.byGroup().keySet().stream()).filter(group -> !group.isEmpty()).distinct().toList(),
                    assignment.hiddenResults() == HiddenResults.ON_RELEASE, assignment.released(), rejudge,
                    ungraded == 0 ? null : visit.words().say("class-waiting", ungraded));
        });
        visit.page("manage", page.header().title(), page);
    }

    private static List<ExtensionRow> extensions(Tables tables, JudgeAssignment assignment,
            ExtensionTable.Grants grants) {
        List<ExtensionRow> rows = new ArrayList<>();
        grants.byGroup().forEach((group, days) -> rows.add(new ExtensionRow(group, true, days, null)));
        grants.byPerson().forEach((person, own) -> own.stream()
                .filter(grant -> grant.keptUntil() == null
                        || !tables.uploads().before(Long.MAX_VALUE, assignment.id(), person, 1).isEmpty())
                .forEach(grant -> rows.add(new ExtensionRow(tables.people().byId(person).orElseThrow().login(), false,
                        grant.days(), PageWords.time(grant.keptUntil(), assignment.deadlines().zone())))));
        rows.sort(Comparator.comparing(ExtensionRow::holder, NameOrder.TEXTS));
        return rows;
    }

    private static RejudgeView view(Rejudges.RejudgePreview preview, PageWords words) {
        return new RejudgeView(preview.waiting() == 0 ? null : words.say("rejudge-waiting", preview.waiting()),
                preview.failed() == 0 ? null : words.say("rejudge-failed", preview.failed()),
                ChangeView.whole(preview.change(), words).withoutEdits(), preview.change().digest());
    }
}
