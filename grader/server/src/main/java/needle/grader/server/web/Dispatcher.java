package needle.grader.server.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Objects;
import needle.grader.base.InputException;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.rules.Refusal;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.CredentialKind;
import needle.grader.server.store.Database;
import needle.grader.server.store.Secrets;
import needle.judge.Translated;
import needle.testkit.base.Printable;

/** What every request goes through: who sent it, whether they may, and what is said when it fails. */
record Dispatcher(CourseStore store, PublicUrl url) {
    /** Style attributes are allowed for the report's bars and for inline SVG. They can load nothing from outside. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "style-src-attr 'unsafe-inline'; img-src 'self'; connect-src 'self'; form-action 'self'; "
            + "base-uri 'none'; frame-ancestors 'none'";
    private static final String BEARER = "Bearer ";

    private record ErrorPage(String reason) {
    }

    private record ErrorJson(String error) {
    }

    void dispatch(Class<?> feature, Route route, Context context) {
        Visit visit = begin(feature, context);
        try {
            if (admit(route, visit)) {
                route.handler().accept(visit);
            }
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            refuse(visit, refusalFor(e, route), route.access().byToken() || route.path().equals("/health"));
        } finally {
            visit.body().close();
        }
    }

    void noRoute(Context context) {
        if (context.path().contains("/api/")) {
            refuse(begin(Dispatcher.class, context), Refusal.notFound(), true);
        } else {
            dispatch(Dispatcher.class, Route.get("an unknown path", Route.Access.ANYONE, visit -> {
                throw Refusal.notFound();
            }), context);
        }
    }

    private Visit begin(Class<?> feature, Context context) {
        context.header("Content-Security-Policy", POLICY).header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "no-referrer").header("Cache-Control", "no-store");
        return new Visit(context, url, store, feature);
    }

    private boolean admit(Route route, Visit visit) {
        Route.Access access = route.access();
        if (access.byToken()) {
            String header = Objects.requireNonNullElse(visit.context().header("Authorization"), "");
            if (!header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
                throw Refusal.Kind.NOT_SIGNED_IN.because("no-token");
            }
            visit.setReader(store.holder(CredentialKind.TOKEN, header.substring(BEARER.length()).strip())
                    .orElseThrow(() -> Refusal.Kind.NOT_SIGNED_IN.because("bad-token")));
        } else {
            visit.setReader(visit.session().flatMap(secret -> store.holder(CredentialKind.SESSION, secret))
                    .orElse(null));
        }
        if (access != Route.Access.ANYONE && visit.reader() == null) {
            if (visit.isPost()) {
                throw Refusal.Kind.NOT_SIGNED_IN.because("signed-out");
            }
            visit.redirect("/sign-in?next=" + PublicUrl.segment(visit.here()));
            return false;
        }
        if (access.staffOnly() && !visit.reader().isStaff()) {
            throw Refusal.Kind.FORBIDDEN.because("staff-only");
        }
        if (route.method().equals(HandlerType.POST)) {
            visit.body().read(access != Route.Access.ANYONE);
            if (!access.byToken() && !Secrets.same(visit.csrf(), visit.field("csrf"))) {
                throw Refusal.Kind.FORBIDDEN.because("stale-form");
            }
        }
        return true;
    }

    /** The log names the route and not the path, which may hold a one-time link. */
    private static Refusal refusalFor(Throwable error, Route route) {
        if (error instanceof Refusal refusal) {
            return refusal;
        } else if (error instanceof InputException) {
            return new Refusal(Refusal.Kind.INVALID, Translated.same(error.getMessage()));
        }
        JudgeLog.note(route + " failed: " + JudgeLog.describe(error));
        if (Database.isDiskFull(error)) {
            return Refusal.Kind.DISK_FULL.because("disk-full");
        }
        return Database.isOutage(error) ? Refusal.Kind.UNAVAILABLE.because("unavailable")
                : Refusal.Kind.FAULT.because("fault");
    }

    private static void refuse(Visit visit, Refusal refusal, boolean forProgram) {
        Context context = visit.context();
        visit.body().discard();
        context.status(refusal.kind().status()).header("Content-Disposition", "inline");
        String reason = Printable.text(refusal.reason().in(visit.language()));
        if (refusal.kind() == Refusal.Kind.TOO_OFTEN) {
            context.header("Retry-After", "60");
        } else if (refusal.kind() == Refusal.Kind.NOT_SIGNED_IN && forProgram) {
            context.header("WWW-Authenticate", "Bearer");
        }
        if (!forProgram) {
            visit.page("/web/error", visit.words().say("error-title"), new ErrorPage(reason));
        } else if ("text/plain".equals(context.header("Accept"))) {
            visit.text(reason + "\n");
        } else {
            visit.json(new ErrorJson(reason));
        }
    }
}
