package needle.grader.server.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import needle.grader.base.FileSet;
import needle.grader.report.HtmlReport;
import needle.grader.score.Grade;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.rules.UploadState;
import needle.grader.server.store.CourseStore;
import needle.grader.server.view.ReaderView;
import needle.grader.server.web.AssignmentHeader;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Links;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;
import needle.grader.server.web.Workload;
import needle.testkit.base.Printable;
import needle.testkit.base.SourceFile;
import org.apache.commons.lang3.StringUtils;

/** Submitting from the browser, and a submission's own page. */
public record UploadPages(CourseStore store, Runnable onQueued) implements Feature {
    /** A page shows no more source than this many characters. The download has it all. */
    private static final int MOST_SHOWN = 300_000;

    /** A waiting page asks again after this long for each place in the queue, so that a long queue adds little load. */
    private static final int REFRESH_MILLIS_A_PLACE = 250;
    private static final int LONGEST_REFRESH_MILLIS = 5000;

    /** While it waits there is no report; the owner is null if it is the reader's own. */
    private record UploadPage(AssignmentHeader header, String heading, String link, PageWords.ShownTime time,
            Owner owner, String waiting, long refresh, String score, String most, List<String> notes,
            String reportHtml, List<EditorLink> editors, List<ShownSource> sources) {
    }

    private record Owner(Person person, String link) {
    }

    private record EditorLink(String title, String link) {
    }

    private record ShownSource(String path, List<String> lines, boolean open) {
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post("/assignments/{id}/submissions", Route.Access.MEMBER, this::submit).as(Workload.RECEIPT),
                Route.get("/submissions/{id}", Route.Access.MEMBER, this::show),
                Route.get("/submissions/{id}/files.zip", Route.Access.MEMBER, this::download).as(Workload.LONG));
    }

    static String waiting(ReaderView.ShownUpload shown, PageWords words) {
        return shown.state() == UploadState.RUNNING ? words.say("running") : words.say("place", shown.place());
    }

    /** Takes chosen files, and the editor's pairs of {@code path} and {@code source}. */
    private void submit(Visit visit) {
        List<UploadFile> files = new ArrayList<>(visit.body().files());
        List<String> paths = visit.fields("path");
        List<String> sources = visit.fields("source");
        for (int i = 0; i < Math.min(paths.size(), sources.size()); i++) {
            files.add(new UploadFile(paths.get(i), sources.get(i).replace("\r\n", "\n").getBytes(UTF_8)));
        }
        Upload upload =
                new Uploads(store).receive(visit.reader(), visit.id(), visit.body().receivedAt(), files).upload();
        onQueued.run();
        visit.redirect(Links.upload(upload.id()));
    }

    private void show(Visit visit) {
        UploadPage page = store.database().read(tables -> {
            Upload upload = ReaderView.upload(tables, visit.reader(), visit.number());
            Person owner = upload.person() == visit.reader().id() ? visit.reader()
                    : tables.people().byId(upload.person()).orElseThrow();
            return page(visit, new ReaderView(store, tables, visit.reader(), upload.assignment()), upload, owner);
        });
        visit.page("submission", page.heading(), page);
    }

    private UploadPage page(Visit visit, ReaderView view, Upload upload, Person owner) {
        PageWords words = visit.words();
        JudgeAssignment assignment = view.assignment();
        ReaderView.ShownUpload shown = view.show(upload, words.language());
        Grade report = shown.report();
        boolean done = report != null;
        boolean own = owner.id() == visit.reader().id();
        List<EditorLink> editors = !done || !own || report.problems().size() != 1 ? List.of()
                : report.problems().stream().map(problem -> new EditorLink(problem.title(),
                        Links.problem(assignment.id(), assignment.task(problem.id()).orElseThrow()))).toList();
        boolean empty = done && report.status() == Grade.Status.GRADED && report.problems().isEmpty();
        return new UploadPage(AssignmentHeader.of(view, owner, visit, store.now()),
                words.say("submission-number", Long.toString(upload.id())), Links.upload(upload.id()),
                PageWords.time(upload.receivedAt(), assignment.deadlines().zone()),
                own ? null : new Owner(owner, Links.student(assignment.id(), owner.login())),
                done ? null : waiting(shown, words),
                Math.min(LONGEST_REFRESH_MILLIS, REFRESH_MILLIS_A_PLACE * Math.max(1, shown.place())),
                done && !empty ? words.number(report.score()) : null,
                done ? words.number(report.maxScore()) : null, shown.notes(),
                done && !empty ? HtmlReport.body(report) : null, editors, sources(shown.sources(),
                        !done || report.problems().stream().allMatch(problem -> problem.listings() == null)));
    }

    /** A single file is unfolded, unless the report above lists it already. */
    private static List<ShownSource> sources(List<SourceFile> files, boolean unlisted) {
        List<ShownSource> sources = new ArrayList<>();
        int room = MOST_SHOWN;
        for (SourceFile file : files) {
            String text = StringUtils.left(file.text(), room);
            room -= text.length();
            sources.add(new ShownSource(Printable.line(file.path()),
                    Printable.text(text.length() < file.text().length() ? text + "…" : text).lines().toList(),
                    unlisted && files.size() == 1));
        }
        return sources;
    }

    /** The files as they arrived. One whose name is taken gets a folder of its own. */
    private void download(Visit visit) {
        List<UploadFile> files = store.database()
                .read(tables -> tables.uploads().files(ReaderView.upload(tables, visit.reader(), visit.number())));
        FileSet zip = new FileSet();
        Set<String> taken = new HashSet<>();
        for (UploadFile file : files) {
            String path = UploadFile.safePath(file.name());
            zip.add(taken.add(path) ? path : UUID.randomUUID() + "/" + path, file.content());
        }
        visit.saveAs("submission-" + visit.number() + ".zip").send("application/zip", zip.zip());
    }
}
