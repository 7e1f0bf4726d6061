package needle.grader.server.people;

import io.javalin.http.HttpStatus;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Refusal;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.store.Secrets;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;
import needle.grader.server.web.Workload;
import needle.judge.Language;
import org.apache.commons.lang3.StringUtils;

/** What a stranger can reach. The provider is null without single sign-on. */
public record SignInPages(CourseStore store, SignOnProvider provider) implements Feature {
    private static final String SIGN_ON_COOKIE = "needle_sign_on";
    private static final String CALLBACK = "/sign-on/callback";

    private record SignInPage(String login, String next, boolean signOn, String error) {
    }

    private record JoinPage(Person person, String secret, String error) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/sign-in", Route.Access.ANYONE, visit -> signInForm(visit, "", visit.query("next"), null)),
                Route.post("/sign-in", Route.Access.ANYONE, this::signIn).as(Workload.PASSWORD),
                Route.get("/join/{id}", Route.Access.ANYONE, visit -> joinForm(visit, null)),
                Route.post("/join/{id}", Route.Access.ANYONE, this::join).as(Workload.PASSWORD),
                Route.get("/sign-on", Route.Access.ANYONE, this::beginSignOn).as(Workload.SIGN_ON),
                Route.get(CALLBACK, Route.Access.ANYONE, this::finishSignOn).as(Workload.SIGN_ON),
                Route.post("/language", Route.Access.ANYONE, this::chooseLanguage));
    }

    private void signInForm(Visit visit, String login, String next, String error) {
        visit.page("sign-in", visit.words().say("sign-in"), new SignInPage(login, next, provider != null, error));
    }

    private void signIn(Visit visit) {
        try {
            visit.setSession(new Accounts(store)
                    .signIn(visit.field("login"), visit.field("password"), visit.address()));
            visit.redirect(visit.field("next"));
        } catch (Refusal refusal) {
            visit.context().status(refusal.kind().status());
            signInForm(visit, visit.field("login"), visit.field("next"), refusal.reason().in(visit.language()));
        }
    }

    /** Opening a link does not spend it: mail filters open them too. */
    private void joinForm(Visit visit, String error) {
        Person person = store.holder(CredentialKind.LINK, visit.id())
                .orElseThrow(() -> Refusal.Kind.NOT_FOUND.because("link-spent"));
        visit.page("join", visit.words().say("choose-password"), new JoinPage(person, visit.id(), error));
    }

    private void join(Visit visit) {
        try {
            visit.setSession(new Accounts(store).join(visit.id(), visit.field("password")));
            visit.redirect("/");
        } catch (Refusal refusal) {
            visit.context().status(refusal.kind().status());
            joinForm(visit, refusal.reason().in(visit.language()));
        }
    }

    private void beginSignOn(Visit visit) {
        String secret = Secrets.create();
        URI target = requireProvider().begin(secret, URI.create(visit.url() + CALLBACK));
        visit.setCookie(SIGN_ON_COOKIE, secret, Duration.ofMinutes(15));
        visit.context().redirect(target.toString(), HttpStatus.SEE_OTHER);
    }

    private void finishSignOn(Visit visit) {
        String secret = StringUtils.defaultIfEmpty(visit.context().cookie(SIGN_ON_COOKIE), null);
        visit.setCookie(SIGN_ON_COOKIE, "", Duration.ZERO);
        String email = requireProvider().finish(secret, URI.create(visit.url() + CALLBACK),
                new SignOnProvider.Answer(visit.query("state"), visit.query("code"), visit.query("error"),
                        visit.query("error_description")));
        visit.setSession(new Accounts(store).signInByEmail(email));
        visit.redirect("/");
    }

    private SignOnProvider requireProvider() {
        return Optional.ofNullable(provider).orElseThrow(Refusal::notFound);
    }

    private void chooseLanguage(Visit visit) {
        Language language = Visit.languageOf(visit.field("language")).orElseThrow(Refusal::notFound);
        if (visit.reader() != null) {
            new Accounts(store).chooseLanguage(visit.reader(), language);
        }
        visit.rememberLanguage(language);
        visit.redirect(visit.field("next"));
    }
}
