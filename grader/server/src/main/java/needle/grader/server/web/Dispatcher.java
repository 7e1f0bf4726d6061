package needle.grader.server.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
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
final class Dispatcher implements AutoCloseable {
    /** Style attributes are allowed for the report's bars and for inline SVG. They can load nothing from outside. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "style-src-attr 'unsafe-inline'; img-src 'self'; connect-src 'self'; form-action 'self'; "
            + "base-uri 'none'; frame-ancestors 'none'";
    private static final String BEARER = "Bearer ";

    private final CourseStore store;
    private final PublicUrl url;
    private final boolean isPublic;
    private final RequestThreads threads = new RequestThreads();
    /** By person, the bytes of the requests that are still arriving or being answered. */
    private final Map<Long, AtomicLong> bytesHeld = new ConcurrentHashMap<>();

    private record ErrorPage(String reason) {
    }

    private record ErrorJson(String error) {
    }

    /** A public judge can be reached from other machines. */
    Dispatcher(CourseStore store, PublicUrl url, boolean isPublic) {
        this.store = store;
        this.url = url;
        this.isPublic = isPublic;
    }

    /** The server's own thread only stamps the request and passes it on, and so is always free for the next. */
    void dispatch(Class<?> feature, Route route, Context context) {
        Visit visit = begin(feature, context);
        Executor own = threads.of(route.workload());
        context.future(() -> CompletableFuture.supplyAsync(() -> obstacle(route, visit), own)
                .thenCompose(obstacle -> receive(route, visit, obstacle.isEmpty())
                        .thenRunAsync(() -> obstacle.ifPresentOrElse(refusal -> refuse(route, visit, refusal),
                                () -> answer(route, visit)), own))
                .whenComplete((done, failure) -> visit.body().close()));
    }

    /** For a path that no route has. */
    void notFound(Context context) {
        dispatch(Dispatcher.class, Route.get("an unknown path", Route.Access.ANYONE, visit -> {
            throw Refusal.notFound();
        }), context);
    }

    @Override
    public void close() {
        threads.close();
    }

    private Visit begin(Class<?> feature, Context context) {
        context.header("Content-Security-Policy", POLICY).header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "no-referrer").header("Cache-Control", "no-store");
        return new Visit(context, url, store, feature);
    }

    /** Why the sender may not use this route. It is found before the body is taken in. */
    private Optional<Refusal> obstacle(Route route, Visit visit) {
        try {
            admit(route.access(), visit);
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(refusalFor(e, route));
        }
    }

    private void admit(Route.Access access, Visit visit) {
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
            throw Refusal.Kind.NOT_SIGNED_IN.because("signed-out");
        } else if (access.staffOnly() && !visit.reader().isStaff()) {
            throw Refusal.Kind.FORBIDDEN.because("staff-only");
        } else if (!access.byToken() && visit.reader() != null && visit.reader().isStaff()) {
            visit.setStaffFrame(store.database().read(tables -> StaffFrame.of(tables, visit, isPublic)));
        }
    }

    private CompletableFuture<Void> receive(Route route, Visit visit, boolean admitted) {
        if (!admitted || !route.method().equals(HandlerType.POST)) {
            return visit.body().receive(0, new AtomicLong());
        } else if (route.access() == Route.Access.ANYONE) {
            return visit.body().receive(RequestBody.LARGEST_FROM_STRANGER, new AtomicLong());
        }
        boolean takesFiles = route.workload() == Workload.RECEIPT || route.access().staffOnly();
        return visit.body().receive(takesFiles ? RequestBody.LARGEST_WITH_FILES : RequestBody.LARGEST_FORM,
                bytesHeld.computeIfAbsent(visit.reader().id(), id -> new AtomicLong()));
    }

    private static void answer(Route route, Visit visit) {
        try {
            if (route.method().equals(HandlerType.POST)) {
                visit.body().parse();
                if (!route.access().byToken() && !Secrets.same(visit.csrf(), visit.field("csrf"))) {
                    throw Refusal.Kind.FORBIDDEN.because("stale-form");
                }
            }
            route.handler().accept(visit);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            refuse(route, visit, refusalFor(e, route));
        }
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

    private static void refuse(Route route, Visit visit, Refusal refusal) {
        Context context = visit.context();
        boolean forProgram = route.access().byToken() || route.workload() == Workload.HEALTH
                || visit.here().startsWith("/api/");
        if (refusal.kind() == Refusal.Kind.NOT_SIGNED_IN && route.access() != Route.Access.ANYONE && !forProgram
                && !visit.isPost()) {
            visit.redirect("/sign-in?next=" + PublicUrl.segment(visit.here()));
            return;
        }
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
