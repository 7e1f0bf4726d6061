package needle.grader.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.javalin.http.HttpStatus;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import needle.grader.report.JsonReport;
import needle.grader.report.TextReport;
import needle.grader.score.Points;
import needle.grader.server.queue.QueueStatus;
import needle.grader.server.rules.Deadlines;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadState;
import needle.grader.server.service.CourseStore;
import needle.grader.server.service.ReaderView;
import needle.grader.server.service.Uploads;
import needle.grader.server.store.SettingTable;
import needle.judge.Language;

/** The routes for programs. */
record Api(CourseStore store, Runnable onQueued) {

    /** Times are instants in UTC, with the caller's extension; an absent one is null. */
    private record AssignmentJson(String id, String title, String opens, String due, String closes, String timezone,
            BigDecimal latePenalty, Integer attempts, BigDecimal score, BigDecimal maxScore,
            List<ProblemJson> problems) {
    }

    private record ProblemJson(String id, String title, BigDecimal score, BigDecimal maxScore, int attemptsUsed) {
    }

    private record ReceiptJson(long id, String receivedAt, String state) {
    }

    private record SubmissionJson(long id, String receivedAt, String state, long place, List<String> notes,
            @JsonRawValue String grade) {
    }

    private record Found(Upload upload, ReaderView.ShownUpload shown, Language language) {
    }

    List<Route> routes() {
        return List.of(
                Route.get("/health", Route.Access.ANYONE, this::health),
                Route.get("/metrics", Route.Access.STAFF_TOKEN, this::metrics),
                Route.get("/api/v1/assignments", Route.Access.MEMBER_TOKEN, this::assignments),
                Route.post("/api/v1/assignments/{id}/submissions", Route.Access.MEMBER_TOKEN, this::submit),
                Route.get("/api/v1/assignments/{id}/gradebook.csv", Route.Access.STAFF_TOKEN,
                        new ManagementPages(store)::gradebook),
                Route.get("/api/v1/submissions/{id}", Route.Access.MEMBER_TOKEN, this::submission),
                Route.get("/api/v1/submissions/{id}/report.txt", Route.Access.MEMBER_TOKEN, this::report));
    }

    private void health(Visit visit) {
        store.database().read(tables -> tables.settings().get(SettingTable.Name.PUBLIC_URL));
        visit.text("ok\n");
    }

    private void metrics(Visit visit) {
        visit.send("text/plain; version=0.0.4; charset=utf-8",
                store.database().read(tables -> QueueStatus.of(tables, store.now())).metrics().getBytes(UTF_8));
    }

    private void assignments(Visit visit) {
        visit.json(store.database().read(tables -> ReaderView.ofAll(store, tables, visit.reader()).stream()
                .map(view -> json(view, visit)).toList()));
    }

    private static AssignmentJson json(ReaderView view, Visit visit) {
        JudgeAssignment assignment = view.assignment();
        Deadlines own = view.deadlines(visit.reader());
        ReaderView.AssignmentProgress progress = view.progress(visit.reader());
        Function<LocalDateTime, String> instant = time -> Objects.toString(own.instantOf(time), null);
        return new AssignmentJson(assignment.id(), assignment.grading().title(), instant.apply(own.opens()),
                instant.apply(own.due()), instant.apply(own.closes()), own.zone().getId(), own.latePenalty(),
                assignment.attempts(), progress.points(), Points.tidy(assignment.grading().maxScore()),
                progress.problems().stream().map(each -> new ProblemJson(each.task().problem().id(),
                        each.task().problem().title().in(language(view, visit)), each.points(),
                        Points.tidy(each.task().points()), each.attempts())).toList());
    }

    private void submit(Visit visit) {
        Uploads.Receipt receipt =
                new Uploads(store).receive(visit.reader(), visit.id(), visit.body().receivedAt(), visit.body().files());
        onQueued.run();
        Upload upload = receipt.upload();
        UploadState state = receipt.repeat() ? find(visit, upload.id()).shown().state() : UploadState.QUEUED;
        visit.context().status(receipt.repeat() ? HttpStatus.OK : HttpStatus.ACCEPTED)
                .header("Location", visit.url() + "/api/v1" + Links.upload(upload.id()));
        visit.json(new ReceiptJson(upload.id(), upload.receivedAt().toString(), state.toString()));
    }

    private void submission(Visit visit) {
        Found found = find(visit, visit.number());
        ReaderView.ShownUpload shown = found.shown();
        visit.json(new SubmissionJson(found.upload().id(), found.upload().receivedAt().toString(),
                shown.state().toString(), shown.place(), shown.notes(),
                shown.grade() == null ? null : JsonReport.render(shown.grade())));
    }

    /** 202 with the place in the queue, and then 200 with the report. */
    private void report(Visit visit) {
        Found found = find(visit, visit.number());
        ReaderView.ShownUpload shown = found.shown();
        if (shown.state() == UploadState.DONE) {
            visit.text("\n" + TextReport.render(shown.report())
                    + shown.notes().stream().map(note -> "\n" + note + "\n").collect(Collectors.joining()));
        } else {
            visit.context().status(HttpStatus.ACCEPTED);
            visit.text(UploadPages.waiting(shown, new PageWords(found.language())) + "\n");
        }
    }

    private Found find(Visit visit, long id) {
        return store.database().read(tables -> {
            Upload upload = ReaderView.upload(tables, visit.reader(), id);
            ReaderView view = new ReaderView(store, tables, visit.reader(), upload.assignment());
            return new Found(upload, view.show(upload, language(view, visit)), language(view, visit));
        });
    }

    private static Language language(ReaderView view, Visit visit) {
        return visit.preferredLanguage().orElse(view.assignment().grading().language());
    }
}
