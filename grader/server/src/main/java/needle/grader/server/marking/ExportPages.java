package needle.grader.server.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import needle.grader.lms.FilledSheet;
import needle.grader.server.store.CourseStore;
import needle.grader.server.web.Feature;
import needle.grader.server.web.Links;
import needle.grader.server.web.PageWords;
import needle.grader.server.web.Route;
import needle.grader.server.web.Visit;
import needle.grader.server.web.Workload;
import needle.testkit.base.Printable;
import org.apache.commons.lang3.StringUtils;

/** An assignment's gradebook, its counted sources, and the instructor's own sheet filled in. */
public record ExportPages(CourseStore store) implements Feature {
    private static final String ASSIGNMENT = "/staff/assignments/{id}";

    private record SheetPage(String staffLink, String summary, String csvLink, String fileName, String remarks) {
    }

    @Override
    public List<Route> routes() {
        return Stream.of(
                Route.get(ASSIGNMENT + "/gradebook.csv", Route.Access.STAFF, this::gradebook),
                Route.get("/api/v1/assignments/{id}/gradebook.csv", Route.Access.STAFF_TOKEN, this::gradebook),
                Route.get(ASSIGNMENT + "/sources.zip", Route.Access.STAFF, this::sources),
                Route.post(ASSIGNMENT + "/sheet", Route.Access.STAFF, this::fillSheet))
                .map(route -> route.as(Workload.LONG)).toList();
    }

    private void gradebook(Visit visit) {
        byte[] csv = new Gradebooks(store).csv(visit.id()).getBytes(UTF_8);
        visit.saveAs(visit.id() + "-gradebook.csv").send("text/csv; charset=utf-8", csv);
    }

    private void sources(Visit visit) {
        byte[] zip = new CountedSources(store).zip(visit.id());
        visit.saveAs(visit.id() + "-sources.zip").send("application/zip", zip);
    }

    private void fillSheet(Visit visit) {
        FilledSheet sheet = new Gradebooks(store).fill(visit.id(), visit.body().oneFile(),
                StringUtils.stripToNull(visit.field("column")), !visit.field("overwrite").isEmpty());
        visit.page("sheet", visit.words().say("sheet"), new SheetPage(Links.classPage(visit.id()),
                visit.words().say("sheet-summary", sheet.grades(), sheet.column()), PageWords.csvLink(sheet.csv()),
                visit.id() + "-filled.csv", Printable.text(String.join("\n", sheet.summary()))));
    }
}
