package needle.grader.server.people;

import java.util.ArrayList;
import java.util.List;
import needle.grader.lms.Csv;
import needle.grader.server.rules.NameOrder;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.web.ChangeView;
import needle.grader.server.web.Feature;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.Route;
import needle.grader.server.web.StaffForm;
import needle.grader.server.web.Visit;

/** The roster, for staff. */
public record PeoplePages(CourseStore store) implements Feature {
    static final String PEOPLE = "/staff/people";

    private record PeoplePage(List<PersonRow> people) {
    }

    private record PersonRow(Person person, String roleName, boolean own) {
    }

    private record LinksPage(String note, String csvLink, List<LinkRow> links, ChangeView moved) {
    }

    private record LinkRow(Person person, String link) {
    }

    private record TokenPage(String login, String token) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(PEOPLE, Route.Access.STAFF, this::list),
                Route.post(PEOPLE + "/links", Route.Access.STAFF,
                        visit -> links(visit, enrolment(visit).newLinksForAllWithoutPassword(), null)),
                Route.post(PEOPLE + "/link", Route.Access.STAFF,
                        visit -> links(visit, List.of(enrolment(visit).newLink(visit.field("login"))), null)),
                Route.post(PEOPLE + "/token", Route.Access.STAFF, this::token),
                Route.post(PEOPLE + "/remove", Route.Access.STAFF, visit -> setActive(visit, false)),
                Route.post(PEOPLE + "/readmit", Route.Access.STAFF, visit -> setActive(visit, true)));
    }

    private void list(Visit visit) {
        PageWords words = visit.words();
        visit.page("people", words.say("people"), new PeoplePage(store.database().read(tables -> tables.people().all())
                .stream().sorted(NameOrder.PEOPLE).map(person -> new PersonRow(person,
                        words.say("role-" + person.role()), person.id() == visit.reader().id())).toList()));
    }

    /** The change is null unless an import made the links. */
    static void links(Visit visit, List<Enrolment.Invitation> invitations, ChangeView moved) {
        if (invitations.isEmpty()) {
            visit.redirect(PEOPLE);
            return;
        }
        visit.page("links", visit.words().say("links"), new LinksPage(
                visit.words().say("links-note", CredentialKind.LINK.lifetime().toDays()),
                PageWords.csvLink(linksCsv(invitations, visit.url())),
                invitations.stream().map(each -> new LinkRow(each.person(), each.link(visit.url()))).toList(), moved));
    }

    private void token(Visit visit) {
        String login = visit.field("login");
        visit.page("token", visit.words().say("token"),
                new TokenPage(login, enrolment(visit).newTokens(List.of(login)).get(0)));
    }

    private void setActive(Visit visit, boolean active) {
        StaffForm form = new StaffForm(store, visit);
        form.answer(new Enrolment(form.changes()).setActive(visit.field("login"), active), PEOPLE);
    }

    private Enrolment enrolment(Visit visit) {
        return new Enrolment(new StaffForm(store, visit).changes());
    }

    /** For a mail merge. */
    private static String linksCsv(List<Enrolment.Invitation> invitations, PublicUrl url) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("login", "name", "email", "link")));
        invitations.forEach(each -> rows.add(List.of(Csv.text(each.person().login()), Csv.text(each.person().name()),
                Csv.text(each.person().email()), each.link(url))));
        return Csv.render(rows, ',');
    }
}
