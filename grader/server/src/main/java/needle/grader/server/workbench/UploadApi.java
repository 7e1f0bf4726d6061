package needle.grader.server.workbench;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.stream.Collectors;
import needle.grader.report.JsonReport;
import needle.grader.report.TextReport;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadState;
import needle.grader.server.store.CourseStore;
import needle.grader.server.view.ReaderView;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Links;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;
import needle.grader.server.web.Workload;
import needle.judge.Language;

/** Submitting and fetching results, for programs. */
public record UploadApi(CourseStore store, Runnable onQueued) implements Feature {

    private record ReceiptJson(long id, String receivedAt, String state) {
    }

    private record SubmissionJson(long id, String receivedAt, String state, long place, List<String> notes,
            @JsonRawValue String grade) {
    }

    private record Found(Upload upload, ReaderView.ShownUpload shown, Language language) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post("/api/v1/assignments/{id}/submissions", Route.Access.MEMBER_TOKEN, this::submit)
                        .as(Workload.RECEIPT),
                Route.get("/api/v1/submissions/{id}", Route.Access.MEMBER_TOKEN, this::submission),
                Route.get("/api/v1/submissions/{id}/report.txt", Route.Access.MEMBER_TOKEN, this::report));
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
            visit.text(UploadPages.waiting(shown, visit.words(found.language())) + "\n");
        }
    }

    private Found find(Visit visit, long id) {
        return store.database().read(tables -> {
            Upload upload = ReaderView.upload(tables, visit.reader(), id);
            ReaderView view = new ReaderView(store, tables, visit.reader(), upload.assignment());
            Language language = visit.languageOr(view.assignment());
            return new Found(upload, view.show(upload, language), language);
        });
    }
}
