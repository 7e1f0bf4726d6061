package needle.grader.server.people;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.lms.Csv;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.rules.RosterEntry;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.web.Feature;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;

/** The roster, for staff. */
public record PeoplePages(CourseStore store) implements Feature {
    private static final String PEOPLE = "/staff/people";

    private record PeoplePage(List<PersonRow> people) {
    }

    private record PersonRow(Person person, String roleName, boolean own) {
    }

    /** The roster travels with the form, so that nothing is stored before it is confirmed. */
    private record PreviewPage(String summary, List<ChangeRow> changes, String fileName, String roster) {
    }

    private record ChangeRow(RosterEntry entry, String role, String before) {
    }

    private record LinksPage(String note, String csvLink, List<LinkRow> links) {
    }

    private record LinkRow(Person person, String link) {
    }

    private record TokenPage(String login, String token) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(PEOPLE, Route.Access.STAFF, this::list),
                Route.post(PEOPLE + "/preview", Route.Access.STAFF, this::preview),
                Route.post(PEOPLE + "/import", Route.Access.STAFF, visit -> links(visit, enrolment(visit).apply(
                        RosterFile.read(visit.field("name"), Base64.getMimeDecoder().decode(visit.field("roster")))))),
                Route.post(PEOPLE + "/links", Route.Access.STAFF,
                        visit -> links(visit, enrolment(visit).newLinksForAllWithoutPassword())),
                Route.post(PEOPLE + "/link", Route.Access.STAFF,
                        visit -> links(visit, List.of(enrolment(visit).newLink(visit.field("login"))))),
                Route.post(PEOPLE + "/token", Route.Access.STAFF, this::token),
                Route.post(PEOPLE + "/remove", Route.Access.STAFF, visit -> setActive(visit, false)),
                Route.post(PEOPLE + "/readmit", Route.Access.STAFF, visit -> setActive(visit, true)));
    }

    private void list(Visit visit) {
        PageWords words = visit.words();
        visit.page("people", words.say("people"), new PeoplePage(store.database().read(tables -> tables.people().all())
                .stream().map(person -> new PersonRow(person, words.say("role-" + person.role()),
                        person.id() == visit.reader().id())).toList()));
    }

    private void preview(Visit visit) {
        PageWords words = visit.words();
        UploadFile file = visit.body().oneFile();
        List<Enrolment.RosterChange> all = enrolment(visit).preview(RosterFile.read(file.name(), file.content()));
        List<ChangeRow> changes = all.stream().filter(change -> !change.changesNothing())
                .map(change -> new ChangeRow(change.entry(), words.say("role-" + change.entry().role()),
                        change.known() == null ? null : describe(change.known(), words))).toList();
        long added = changes.stream().filter(change -> change.before() == null).count();
        visit.page("roster-preview", words.say("roster-preview"), new PreviewPage(
                words.say("roster-summary", added, changes.size() - added, all.size() - changes.size()), changes,
                file.name(), Base64.getEncoder().encodeToString(file.content())));
    }

    private static String describe(Person known, PageWords words) {
        return Stream.of(known.name(), words.say("role-" + known.role()), known.group(), known.email(),
                known.active() ? "" : words.say("removed")).filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static void links(Visit visit, List<Enrolment.Invitation> invitations) {
        if (invitations.isEmpty()) {
            visit.redirect(PEOPLE);
            return;
        }
        visit.page("links", visit.words().say("links"), new LinksPage(
                visit.words().say("links-note", CredentialKind.LINK.lifetime().toDays()),
                PageWords.csvLink(linksCsv(invitations, visit.url())),
                invitations.stream().map(each -> new LinkRow(each.person(), each.link(visit.url()))).toList()));
    }

    private void token(Visit visit) {
        String login = visit.field("login");
        visit.page("token", visit.words().say("token"),
                new TokenPage(login, enrolment(visit).newTokens(List.of(login)).get(0)));
    }

    private void setActive(Visit visit, boolean active) {
        enrolment(visit).setActive(visit.field("login"), active);
        visit.redirect(PEOPLE);
    }

    private Enrolment enrolment(Visit visit) {
        return new Enrolment(store, visit.reader().login());
    }

    /** For a mail merge. */
    private static String linksCsv(List<Enrolment.Invitation> invitations, PublicUrl url) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("login", "name", "email", "link")));
        invitations.forEach(each -> rows.add(List.of(Csv.text(each.person().login()), Csv.text(each.person().name()),
                Csv.text(each.person().email()), each.link(url))));
        return Csv.render(rows, ',');
    }
}
