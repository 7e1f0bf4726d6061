package needle.grader.server.people;

import java.util.List;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;
import needle.grader.server.web.Workload;

/** What people set for themselves. */
public record AccountPages(CourseStore store) implements Feature {

    /** The token is null unless it has just been made. */
    private record AccountPage(String tokens, String token, boolean saved) {
    }

    @Override
    public List<Route> routes() {
        Accounts accounts = new Accounts(store);
        return List.of(
                Route.get("/account", Route.Access.MEMBER, visit -> show(visit, null)),
                Route.post("/account/token", Route.Access.MEMBER,
                        visit -> show(visit, accounts.newToken(visit.reader()))),
                Route.post("/account/nickname", Route.Access.MEMBER, visit -> {
                    accounts.chooseNickname(visit.reader(), visit.field("nickname"));
                    visit.redirect("/account?saved=1");
                }),
                Route.post("/account/password", Route.Access.MEMBER, visit -> {
                    visit.setSession(accounts.changePassword(visit.reader(), visit.field("present"),
                            visit.field("password"), visit.address()));
                    visit.redirect("/account?saved=1");
                }).as(Workload.PASSWORD),
                Route.post("/account/revoke", Route.Access.MEMBER, visit -> {
                    accounts.revokeEverything(visit.reader());
                    visit.redirect("/sign-in");
                }),
                Route.post("/sign-out", Route.Access.MEMBER, visit -> {
                    accounts.signOut(visit.session().orElseThrow());
                    visit.redirect("/sign-in");
                }));
    }

    private void show(Visit visit, String token) {
        long tokens = store.database()
                .read(tables -> tables.credentials().count(CredentialKind.TOKEN, visit.reader(), store.now()));
        visit.page("account", visit.words().say("account"), new AccountPage(
                visit.words().say("tokens-in-use", tokens, CredentialKind.TOKEN.lifetime().toDays()), token,
                !visit.query("saved").isEmpty()));
    }
}
